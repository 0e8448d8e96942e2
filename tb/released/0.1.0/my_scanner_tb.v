// Sweeps a symbol past my_scanner three times, and prints each number. It dumps every level of the design.
module my_scanner_tb;
  // EAN-8 54490109 with its quiet zones. A 1 is a dark module.
  localparam integer LENGTH = 87;
  localparam [LENGTH-1:0] MODULES = {
    10'b0, 3'b101, 28'b0110001_0100011_0100011_0001011, 5'b01010, 28'b1110010_1100110_1110010_1110100, 3'b101, 10'b0
  };
  localparam integer SAMPLES_IN_MODULE = 3;

  reg clk = 0, rst = 1, pixel_valid = 0, last_pixel = 0;
  reg [11:0] pixel = 0;
  wire number_valid;
  wire [51:0] number;
  integer left;

  my_scanner scanner (clk, rst, pixel_valid, pixel, last_pixel, number_valid, number);

  always #5 clk = !clk;
  always @(posedge clk) if (!rst && number_valid !== 1'b0) $display("read %h", number);

  initial begin
    $dumpfile("run.vcd");
    $dumpvars;
    @(negedge clk) rst = 0;
    repeat (3) begin
      for (left = LENGTH * SAMPLES_IN_MODULE - 1; left >= 0; left = left - 1) begin
        pixel_valid = 1;
        pixel = MODULES[left/SAMPLES_IN_MODULE] ? 12'd600 : 12'd3400;
        last_pixel = left == 0;
        @(negedge clk);
      end
    end
    pixel_valid = 0;
    repeat (200) @(negedge clk);
    $finish;
  end
endmodule
