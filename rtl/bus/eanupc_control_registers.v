`default_nettype none

// The registers for control, commands and the interrupt. A command is a pulse on the clock after its write.
module eanupc_control_registers (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        write_i,
    input  wire [11:0] write_address_i,
    input  wire [31:0] write_data_i,
    input  wire [31:0] write_mask_i,
    input  wire [11:0] read_address_i,
    output reg  [31:0] read_data_o,       // zero for an address elsewhere
    input  wire        result_waits_i,
    input  wire        dropped_i,
    output wire        enable_o,
    output wire        stream_results_o,
    output reg         pop_result_o,
    output reg         clear_counters_o,
    output reg         irq_o
);
  `include "eanupc_registers.vh"

  wire [31:0] control_bits, irq_enables;

  eanupc_stored_register #(
      .ADDRESS(CONTROL_ADDRESS)
  ) control (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .write_i        (write_i),
      .write_address_i(write_address_i),
      .write_data_i   (write_data_i),
      .write_mask_i   (write_mask_i),
      .value_o        (control_bits)
  );

  eanupc_stored_register #(
      .ADDRESS(IRQ_ENABLE_ADDRESS)
  ) irq_enable (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .write_i        (write_i),
      .write_address_i(write_address_i),
      .write_data_i   (write_data_i),
      .write_mask_i   (write_mask_i),
      .value_o        (irq_enables)
  );

  assign enable_o         = control_bits[CONTROL_ENABLE_LSB];
  assign stream_results_o = control_bits[CONTROL_STREAM_RESULTS_LSB];

  // A command is given, and the interrupt for drops is acknowledged, by writing a 1.
  wire [31:0] written_ones = write_data_i & write_mask_i;
  wire writes_command = write_i && write_address_i == COMMAND_ADDRESS;
  wire acknowledges_drops = write_i && write_address_i == IRQ_STATUS_ADDRESS && written_ones[IRQ_STATUS_DROPPED_LSB];
  reg dropped_q;

  wire result_interrupts = result_waits_i && irq_enables[IRQ_ENABLE_RESULT_LSB];
  wire drop_interrupts = dropped_q && irq_enables[IRQ_ENABLE_DROPPED_LSB];

  always @(posedge clk_i) begin
    pop_result_o     <= writes_command && written_ones[COMMAND_POP_RESULT_LSB];
    clear_counters_o <= writes_command && written_ones[COMMAND_CLEAR_COUNTERS_LSB];
    dropped_q        <= dropped_i || (dropped_q && !acknowledges_drops);
    irq_o            <= result_interrupts || drop_interrupts;
    if (rst_i) {pop_result_o, clear_counters_o, dropped_q, irq_o} <= 0;
  end

  always @* begin
    read_data_o = 0;
    case (read_address_i)
      CONTROL_ADDRESS:    read_data_o = control_bits;
      IRQ_ENABLE_ADDRESS: read_data_o = irq_enables;
      IRQ_STATUS_ADDRESS: begin
        read_data_o[IRQ_STATUS_RESULT_LSB]  = result_waits_i;
        read_data_o[IRQ_STATUS_DROPPED_LSB] = dropped_q;
      end
      default:            ;
    endcase
  end
endmodule

`default_nettype wire
