`default_nettype none

// Lets a digitised signal change only when two samples in a row agree, so a pulse of one sample makes no element.
// Every edge comes one sample late, which changes no width between two of them. It takes no clock.
module eanupc_debouncer (
    input  wire clk_i,
    input  wire valid_i,
    input  wire first_i,  // the sample starts a scan
    input  wire light_i,
    output wire light_o
);
  reg previous_q, held_q;

  assign light_o = first_i || light_i == previous_q ? light_i : held_q;

  always @(posedge clk_i) if (valid_i) {previous_q, held_q} <= {light_i, light_o};
endmodule

`default_nettype wire
