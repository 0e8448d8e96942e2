// A Yosys techmap rule for proofs with many clocks. A clock that is high on a step has an edge on that step.
module \$dff (
    CLK,
    D,
    Q
);
  parameter WIDTH = 1, CLK_POLARITY = 1;
  input CLK;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;

  \$ff #(
      .WIDTH(WIDTH)
  ) step (
      .D(CLK ? D : Q),
      .Q(Q)
  );
endmodule
