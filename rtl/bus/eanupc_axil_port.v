`default_nettype none

// An AXI4-Lite slave port. It turns transfers into accesses of one clock, with one write and one read in progress
// at a time. A write's address and data may come in either order. Every output is a register or its inverse.
// With no response waiting, one comes two clocks after its request.
module eanupc_axil_port (
    input  wire        aclk,
    input  wire        aresetn,
    input  wire        s_axil_awvalid,
    output wire        s_axil_awready,
    input  wire [11:0] s_axil_awaddr,
    input  wire        s_axil_wvalid,
    output wire        s_axil_wready,
    input  wire [31:0] s_axil_wdata,
    input  wire [ 3:0] s_axil_wstrb,
    output reg         s_axil_bvalid,
    input  wire        s_axil_bready,
    output reg  [ 1:0] s_axil_bresp,
    input  wire        s_axil_arvalid,
    output wire        s_axil_arready,
    input  wire [11:0] s_axil_araddr,
    output reg         s_axil_rvalid,
    input  wire        s_axil_rready,
    output reg  [31:0] s_axil_rdata,
    output reg  [ 1:0] s_axil_rresp,
    // Addresses are those of whole words. The inputs answer them within the clock.
    output wire        write_o,
    output reg  [11:0] write_address_o,
    output reg  [31:0] write_data_o,
    output wire [31:0] write_mask_o,     // the bits of the strobed bytes
    input  wire        writable_i,
    output reg  [11:0] read_address_o,
    input  wire [31:0] read_data_i,
    input  wire        mapped_i
);
  localparam [1:0] OKAY = 2'b00, SLVERR = 2'b10;
  localparam [11:0] WHOLE_WORD = ~12'd3;  // clears the number of a byte within its word

  // ---- Writes. The address and the data each wait for the other, and both for the last response to be taken.

  reg has_write_address_q, has_write_data_q;
  reg [3:0] strobes_q;

  assign s_axil_awready = !has_write_address_q;
  assign s_axil_wready  = !has_write_data_q;
  assign write_o        = has_write_address_q && has_write_data_q && !s_axil_bvalid;
  assign write_mask_o   = {{8{strobes_q[3]}}, {8{strobes_q[2]}}, {8{strobes_q[1]}}, {8{strobes_q[0]}}};

  always @(posedge aclk) begin
    if (s_axil_awready) begin
      has_write_address_q <= s_axil_awvalid;
      write_address_o     <= s_axil_awaddr & WHOLE_WORD;
    end
    if (s_axil_wready) begin
      has_write_data_q <= s_axil_wvalid;
      write_data_o     <= s_axil_wdata;
      strobes_q        <= s_axil_wstrb;
    end
    if (s_axil_bready) s_axil_bvalid <= 1'b0;
    if (write_o) begin
      has_write_address_q <= 1'b0;
      has_write_data_q    <= 1'b0;
      s_axil_bvalid       <= 1'b1;
      s_axil_bresp        <= writable_i ? OKAY : SLVERR;
    end
    if (!aresetn) {has_write_address_q, has_write_data_q, s_axil_bvalid, s_axil_bresp} <= 0;
  end

  // ---- Reads. The address waits for the last response to be taken.

  reg has_read_address_q;
  wire reads = has_read_address_q && !s_axil_rvalid;

  assign s_axil_arready = !has_read_address_q;

  always @(posedge aclk) begin
    if (s_axil_arready) begin
      has_read_address_q <= s_axil_arvalid;
      read_address_o     <= s_axil_araddr & WHOLE_WORD;
    end
    if (s_axil_rready) s_axil_rvalid <= 1'b0;
    if (reads) begin
      has_read_address_q <= 1'b0;
      s_axil_rvalid      <= 1'b1;
      s_axil_rdata       <= read_data_i;
      s_axil_rresp       <= mapped_i ? OKAY : SLVERR;
    end
    if (!aresetn) {has_read_address_q, s_axil_rvalid, s_axil_rdata, s_axil_rresp} <= 0;
  end
endmodule

`default_nettype wire
