// Samples some ports of the core in the bench of the vectors, as an ILA would, and writes them as Vivado exports them.
module eanupc_ila_stand_in;
  integer file, sample = 0;

  initial begin
    file = $fopen("ila.csv", "w");
    $fdisplay(
        file, "Sample in Buffer,Sample in Window,TRIGGER,dut/rst_i,dut/sample_valid_i,dut/sample_i[11:0],",
        "dut/end_of_scan_i,dut/end_of_presentation_i,dut/trace_character_digit_o[3:0],",
        "dut/trace_grade_darkness_o[6:0],dut/result_valid_o,dut/result_type_o[1:0],dut/result_gtin_o[51:0],state[1:0]");
    $fdisplay(file, "Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,UNSIGNED,HEX,HEX,OCTAL,SIGNED,HEX,BINARY,HEX,ENUM");
  end

  `define CORE eanupc_vectors_tb.core
  always @(posedge `CORE.clk_i) begin
    $fdisplay(file, "%0d,%0d,%b,%h,%h,%0d,%h,%h,%o,%0d,%h,%b,%h,IDLE", sample, sample, sample == 0, `CORE.rst_i,
              `CORE.sample_valid_i, `CORE.sample_i, `CORE.end_of_scan_i, `CORE.end_of_presentation_i,
              `CORE.trace_character_digit_o, $signed(`CORE.trace_grade_darkness_o), `CORE.result_valid_o,
              `CORE.result_type_o, `CORE.result_gtin_o);
    sample = sample + 1;
  end
endmodule
