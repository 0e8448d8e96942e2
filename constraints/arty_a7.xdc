# eanupc_arty_a7. Pins as in Arty-A7-35-Master.xdc of Digilent/digilent-xdc.
# NOT RUN: this file has never been through Vivado.
set_property -dict {PACKAGE_PIN E3 IOSTANDARD LVCMOS33} [get_ports clk_100mhz_i]
set_property -dict {PACKAGE_PIN A9 IOSTANDARD LVCMOS33 PULLUP TRUE} [get_ports uart_rx_i]
set_property -dict {PACKAGE_PIN D10 IOSTANDARD LVCMOS33} [get_ports uart_tx_o]

# JA, pins 1, 2, 4, 7, 8 and 9
set_property -dict {PACKAGE_PIN G13 IOSTANDARD LVCMOS33} [get_ports adc_cs_n_o]
set_property -dict {PACKAGE_PIN B11 IOSTANDARD LVCMOS33 PULLUP TRUE} [get_ports adc_sdata_i]
set_property -dict {PACKAGE_PIN D12 IOSTANDARD LVCMOS33} [get_ports adc_sclk_o]
set_property -dict {PACKAGE_PIN D13 IOSTANDARD LVCMOS33} [get_ports ccd_master_clock_o]
set_property -dict {PACKAGE_PIN B18 IOSTANDARD LVCMOS33} [get_ports ccd_sh_o]
set_property -dict {PACKAGE_PIN A18 IOSTANDARD LVCMOS33} [get_ports ccd_icg_o]

# JD, pins 1 and 2
set_property -dict {PACKAGE_PIN D4 IOSTANDARD LVCMOS33 PULLUP TRUE} [get_ports laser_pattern_i]
set_property -dict {PACKAGE_PIN D3 IOSTANDARD LVCMOS33 PULLUP TRUE} [get_ports laser_sos_i]

# BTN0, and the first two plain LEDs
set_property -dict {PACKAGE_PIN D9 IOSTANDARD LVCMOS33} [get_ports trigger_i]
set_property -dict {PACKAGE_PIN H5 IOSTANDARD LVCMOS33} [get_ports read_led_o]
set_property -dict {PACKAGE_PIN J5 IOSTANDARD LVCMOS33} [get_ports replay_led_o]

create_clock -period 10.000 [get_ports clk_100mhz_i]

set_property CFGBVS VCCO [current_design]
set_property CONFIG_VOLTAGE 3.3 [current_design]
