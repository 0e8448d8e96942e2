`default_nettype none

// Looks among the host's bytes for the key that starts a replay. found_o comes one clock after its last byte.
module eanupc_replay_key (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       byte_valid_i,
    input  wire [7:0] byte_i,
    output reg        found_o
);
  // The key is F8 F9 FB FA, none of which is in ASCII or UTF-8 text. F8 is also the command to finish, so a key ends
  // any replay that was under way. The bytes differ only in their two low bits, and those name the states.
  localparam [5:0] UPPER_BITS = 6'b1111_10;
  localparam [1:0] F8 = 2'b00, F9 = 2'b01, FB = 2'b11, FA = 2'b10;

  reg [1:0] expected_q, following;

  wire is_of_key = byte_i[7:2] == UPPER_BITS;
  wire is_expected = is_of_key && byte_i[1:0] == expected_q;
  wire is_first = is_of_key && byte_i[1:0] == F8;

  always @*
    case (expected_q)
      F8: following = F9;
      F9: following = FB;
      FB: following = FA;
      FA: following = F8;
    endcase

  always @(posedge clk_i) begin
    if (byte_valid_i) begin
      if (is_expected) expected_q <= following;
      else if (is_first) expected_q <= F9;
      else expected_q <= F8;
    end
    if (rst_i) expected_q <= F8;

    found_o <= byte_valid_i && is_expected && expected_q == FA;
  end
endmodule

`default_nettype wire
