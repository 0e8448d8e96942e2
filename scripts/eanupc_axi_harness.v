`default_nettype none

// Brings eanupc_axi to three pins for place and route, as eanupc_synth_harness does the core. It has one clock.
module eanupc_axi_harness (
    input  wire clk_i,
    input  wire serial_i,
    output wire serial_o
);
  localparam integer INPUTS = 95;
  localparam integer FOLDS = 101;

  reg [INPUTS-1:0] in_q;
  reg [FOLDS-1:0] out_q;
  wire [3*FOLDS-1:0] out;

  always @(posedge clk_i) begin
    in_q  <= {in_q[INPUTS-2:0], serial_i};
    out_q <= {out_q[FOLDS-2:0], 1'b0} ^ out[0+:FOLDS] ^ out[FOLDS+:FOLDS] ^ out[2*FOLDS+:FOLDS];
  end

  assign serial_o     = out_q[FOLDS-1];
  assign out[302:301] = 0;

  eanupc_axi peripheral (
      .aclk          (clk_i),
      .s_axis_aclk   (clk_i),
      .aresetn       (in_q[0]),
      .s_axis_aresetn(in_q[1]),
      .s_axis_tvalid (in_q[2]),
      .s_axis_tdata  (in_q[3+:16]),
      .s_axis_tlast  (in_q[19]),
      .s_axis_tuser  (in_q[20+:3]),
      .m_axis_tready (in_q[23]),
      .s_axil_awvalid(in_q[24]),
      .s_axil_awaddr (in_q[25+:12]),
      .s_axil_awprot (in_q[37+:3]),
      .s_axil_wvalid (in_q[40]),
      .s_axil_wdata  (in_q[41+:32]),
      .s_axil_wstrb  (in_q[73+:4]),
      .s_axil_bready (in_q[77]),
      .s_axil_arvalid(in_q[78]),
      .s_axil_araddr (in_q[79+:12]),
      .s_axil_arprot (in_q[91+:3]),
      .s_axil_rready (in_q[94]),
      .s_axis_tready (out[0]),
      .m_axis_tvalid (out[1]),
      .m_axis_tdata  (out[2+:256]),
      .m_axis_tlast  (out[258]),
      .s_axil_awready(out[259]),
      .s_axil_wready (out[260]),
      .s_axil_bvalid (out[261]),
      .s_axil_bresp  (out[262+:2]),
      .s_axil_arready(out[264]),
      .s_axil_rvalid (out[265]),
      .s_axil_rdata  (out[266+:32]),
      .s_axil_rresp  (out[298+:2]),
      .irq           (out[300])
  );
endmodule

`default_nettype wire
