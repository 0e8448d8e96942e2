// Stands in for Xilinx's global clock buffer.
module BUFG (
    input  wire I,
    output wire O
);
  assign O = I;
endmodule
