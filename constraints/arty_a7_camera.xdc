# eanupc_arty_a7_camera. Pins as in Arty-A7-35-Master.xdc of Digilent/digilent-xdc.
# NOT RUN: this file has never been through Vivado.
set_property -dict {PACKAGE_PIN E3 IOSTANDARD LVCMOS33} [get_ports clk_100mhz_i]
set_property -dict {PACKAGE_PIN D10 IOSTANDARD LVCMOS33} [get_ports uart_tx_o]

# JA and JD. PCLK is on JD3, which can carry a clock.
set_property -dict {PACKAGE_PIN F3 IOSTANDARD LVCMOS33 PULLUP TRUE} [get_ports camera_sio_d_io]
set_property -dict {PACKAGE_PIN G2 IOSTANDARD LVCMOS33} [get_ports camera_sio_c_o]
set_property -dict {PACKAGE_PIN F4 IOSTANDARD LVCMOS33 PULLDOWN TRUE} [get_ports camera_pclk_i]
set_property -dict {PACKAGE_PIN D2 IOSTANDARD LVCMOS33 PULLDOWN TRUE} [get_ports camera_href_i]
set_property -dict {PACKAGE_PIN H2 IOSTANDARD LVCMOS33 PULLDOWN TRUE} [get_ports camera_vsync_i]
set_property -dict {PACKAGE_PIN D3 IOSTANDARD LVCMOS33} [get_ports camera_xclk_o]
set_property -dict {PACKAGE_PIN G13 IOSTANDARD LVCMOS33} [get_ports camera_pwdn_o]
set_property -dict {PACKAGE_PIN D13 IOSTANDARD LVCMOS33} [get_ports camera_reset_n_o]
set_property -dict {PACKAGE_PIN B11 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[0]}]
set_property -dict {PACKAGE_PIN B18 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[1]}]
set_property -dict {PACKAGE_PIN A11 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[2]}]
set_property -dict {PACKAGE_PIN A18 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[3]}]
set_property -dict {PACKAGE_PIN D12 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[4]}]
set_property -dict {PACKAGE_PIN K16 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[5]}]
set_property -dict {PACKAGE_PIN D4 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[6]}]
set_property -dict {PACKAGE_PIN E2 IOSTANDARD LVCMOS33} [get_ports {camera_data_i[7]}]

# BTN0, and the first two plain LEDs
set_property -dict {PACKAGE_PIN D9 IOSTANDARD LVCMOS33} [get_ports trigger_i]
set_property -dict {PACKAGE_PIN H5 IOSTANDARD LVCMOS33} [get_ports read_led_o]
set_property -dict {PACKAGE_PIN J5 IOSTANDARD LVCMOS33} [get_ports no_camera_led_o]

create_clock -period 10.000 [get_ports clk_100mhz_i]
create_clock -period 40.000 -name pclk [get_ports camera_pclk_i]
# The camera's outputs change 0 to 5 ns after PCLK falls. The wires are allowed 2 ns of skew.
set camera_inputs [get_ports {camera_data_i[*] camera_href_i camera_vsync_i}]
set_input_delay -clock pclk -clock_fall -min -2.000 $camera_inputs
set_input_delay -clock pclk -clock_fall -max 7.000 $camera_inputs
# A pixel is held for a clock longer than its toggle takes to cross.
set_max_delay -datapath_only -from pclk -to [get_clocks -include_generated_clocks -of [get_pins pll/CLKOUT0]] 10.000

set_property CFGBVS VCCO [current_design]
set_property CONFIG_VOLTAGE 3.3 [current_design]
