// Made by `make generate` from the symbology's tables; see model/eanupc/matcher/patterns.cpp. Do not edit.
`default_nettype none

// One point of each of the 20 patterns of a look, as signed numbers of 10 bits with pattern 0 lowest. One clock.
// Each group of five hex digits holds the two patterns of one digit. It is a `case`, and not an array that an
// `initial` block fills, because some synthesis tools ignore those. It still becomes block RAM.
module eanupc_pattern_rom (
    input  wire         clk_i,
    input  wire [  3:0] look_i,   // 4 * ink + blur
    input  wire [  3:0] count_i,  // the point's number in its window
    output reg  [199:0] points_o
);
  wire [7:0] address = {look_i, count_i};

  always @(posedge clk_i)
    (* rom_style = "block" *) case (address)
      // Ink 0, blur 0.
      8'h00:   points_o <= 200'hf0393_d3bea_d3bea_d3bea_f0393_f0393_d3bea_f0393_f0393_f0393;
      8'h01:   points_o <= 200'h1b440_058b2_058b2_058b2_1b440_1b440_058b2_1b440_1b440_1b440;
      8'h02:   points_o <= 200'h32c9e_208b2_208b2_208b2_1b440_32c40_058b2_32c9e_1b49e_1b49e;
      8'h03:   points_o <= 200'h32c9d_20bea_20bea_20bea_f0393_32f93_d3bea_32c9d_f009d_f009d;
      8'h04:   points_o <= 200'h1b49e_20b7e_05b7e_20bea_d8b35_1b793_d3b7e_1b441_d8841_f009e;
      8'h05:   points_o <= 200'hf009e_20b7e_d3b7e_208b2_d8f35_f0040_05b7e_f0392_d8f92_1b49e;
      8'h06:   points_o <= 200'hefc40_05bea_d3b7e_208b2_d8b93_d889e_20b7e_d8b93_eff36_32c40;
      8'h07:   points_o <= 200'h1bb93_d38b2_05b7e_20bea_d8840_d889d_20b7e_d8840_1bb35_32f93;
      8'h08:   points_o <= 200'h1b792_d38b2_20bea_05b7e_f009e_d8c9e_20b7e_f009e_32f92_1b735;
      8'h09:   points_o <= 200'hf0041_05bea_208b2_d3b7e_1b49e_d889e_20b7e_1b49e_32841_f0335;
      8'h0a:   points_o <= 200'hd8840_20b7e_208b2_d3b7e_32c9d_f0040_20bea_1b840_1b89d_d8b93;
      8'h0b:   points_o <= 200'hd8b93_20b7e_20bea_05b7e_32c9e_1b793_208b2_eff93_efc9e_d8840;
      8'h0c:   points_o <= 200'hd8f35_05b7e_05b7e_05b7e_1b440_1b735_058b2_d8f35_d8c40_d8c40;
      8'h0d:   points_o <= 200'hd8b35_d3b7e_d3b7e_d3b7e_f0393_f0335_d3bea_d8b35_d8b93_d8b93;
      8'h0e:   points_o <= 200'hf0393_d3bea_d3bea_d3bea_f0393_f0393_d3bea_f0393_f0393_f0393;
      8'h0f:   points_o <= 200'h1b440_058b2_058b2_058b2_1b440_1b440_058b2_1b440_1b440_1b440;
      // Ink 0, blur 1.
      8'h10:   points_o <= 200'hfc3b5_d4039_d4039_d8034_fc3b5_fc3b5_d8034_fbfb0_fbfb0_fc3b5;
      8'h11:   points_o <= 200'h18c29_f9c90_f9c90_fa882_0cbf8_18ff8_ebc82_1a82b_0d82b_0c829;
      8'h12:   points_o <= 200'h3649d_20890_20890_1d483_0cff7_367f7_ebc83_39ca8_0d4a8_0cc9d;
      8'h13:   points_o <= 200'h360ce_30818_20418_2c450_f5f9d_363ce_df816_39ca8_f54a8_020ce;
      8'h14:   points_o <= 200'h18ccf_30b7f_fa37f_2c051_d8f27_18fcd_df78a_1a82b_d602b_024cf;
      8'h15:   points_o <= 200'h0249d_20b7e_dc33d_2c083_ccb28_f6029_fab50_f57cb_d6396_18c9d;
      8'h16:   points_o <= 200'h02428_f9c19_dc33e_2c082_cc79d_d8c9d_1db50_d63ca_f5719_36428;
      8'h17:   points_o <= 200'h0cbce_dc08f_fa37f_1d817_d8c28_cc4ce_2c350_d602b_1ab19_3639d;
      8'h18:   points_o <= 200'h0cbce_dc490_20418_fa78a_f609d_cc8cf_2c350_f54a8_39f96_18f28;
      8'h19:   points_o <= 200'hf63f7_f9c19_30890_dfb50_18ccf_d8c9d_2c38a_0d8a8_39c2b_f6327;
      8'h1a:   points_o <= 200'hd8ff7_20b7e_30c90_df750_360ce_f5c28_2c016_0d42b_1a8a8_d8f9d;
      8'h1b:   points_o <= 200'hcc79d_2073e_20418_ebf50_3649d_0cf9d_1d883_f5796_f54a8_cc7f7;
      8'h1c:   points_o <= 200'hccb28_fa33e_fa37f_ec34f_18c29_0cb28_fa882_d6319_d602b_ccbf8;
      8'h1d:   points_o <= 200'hd8f27_dc37e_dc37e_df78b_027cd_02727_df451_d6319_d63cb_d8fcd;
      8'h1e:   points_o <= 200'hf5f9d_dc019_dc019_df816_023ce_0239d_df851_f5796_f57ca_f5fce;
      8'h1f:   points_o <= 200'h12c10_f1cb0_f1cb0_f30a0_12c10_12c10_f30a0_14011_14011_12c10;
      // Ink 0, blur 2.
      8'h20:   points_o <= 200'h087d7_cfc7c_cfc7c_df454_003b6_087b5_d6c52_0afc9_003c8_003d6;
      8'h21:   points_o <= 200'h1d02a_f2c7a_f2c7a_f7053_fffb5_1dfb3_d6852_26838_ffc39_ffc2b;
      8'h22:   points_o <= 200'h2e08e_1c45f_0e85f_13465_fbfa4_2ebc5_db03f_3c490_fa094_04090;
      8'h23:   points_o <= 200'h2dce3_3fc1a_0ec1a_2b497_f177b_2ebf0_e7411_3c490_ec093_0ece6;
      8'h24:   points_o <= 200'h214e3_3ffc5_f9b8e_34896_dcb49_19812_f07b4_2104d_db424_174e7;
      8'h25:   points_o <= 200'h1708e_1cbc6_e8701_34866_c7748_f943b_fbf57_f7817_db778_21c90;
      8'h26:   points_o <= 200'h0e83b_f9819_e8701_2b040_c779c_dc091_12f32_dc017_f7308_2e81a;
      8'h27:   points_o <= 200'h04011_e845f_f9f8f_13411_dc81a_c68e6_2ab32_dc44e_22309_2eb9a;
      8'h28:   points_o <= 200'hfbff0_e845f_1c419_fbfb3_f988e_c68e6_33b56_ec88f_3df78_19b46;
      8'h29:   points_o <= 200'hf17c6_f9c1a_3fc5f_f0354_190e3_dbc90_33bb5_fa490_3e024_f9b46;
      8'h2a:   points_o <= 200'hdcba4_0eb8e_3fc5f_e6b2e_2e0e3_f141b_2a411_fa422_22093_dc379;
      8'h2b:   points_o <= 200'hc777b_0ef01_1c81a_dab2e_2dc8e_fbb9a_1303f_ecf7c_f7093_c67a3;
      8'h2c:   points_o <= 200'hc7749_f9b01_f9bc5_da753_2143b_04346_fbc63_dc30f_db450_c6bc5;
      8'h2d:   points_o <= 200'hdcb48_e878f_e87c6_e6fb3_17011_0ef46_f0494_dc30f_db018_dc3f0;
      8'h2e:   points_o <= 200'hf5b8c_e1835_e1835_eb424_12c01_13789_eb8a6_f2366_f1c01_f5401;
      8'h2f:   points_o <= 200'h0a7df_e10c1_e10c1_eb083_12800_12fdf_eb8a5_0dfd5_0e000_0a800;
      // Ink 0, blur 3.
      8'h30:   points_o <= 200'h13bf5_c88a9_caca3_e4455_fd39a_15f90_ce451_1f7ee_f97ed_fc7f5;
      8'h31:   points_o <= 200'h1f83c_f0474_e3c6f_f8455_f6f82_22790_ce437_31c38_ed848_fc843;
      8'h32:   points_o <= 200'h22c8c_1d02a_eb428_0e87a_eef61_267b4_d6c15_37c4f_dd464_0549a;
      8'h33:   points_o <= 200'h260c7_3dc11_f23db_258a1_e5f56_233f4_e6bf0_32863_d7c4c_158da;
      8'h34:   points_o <= 200'h2acc7_3dc3a_fc376_384a0_d9f68_1603d_f7bbf_20081_e13f0_278d9;
      8'h35:   points_o <= 200'h24c99_23c3b_fcb13_3806d_ceb81_fc870_04375_03c82_ed367_2dc8d;
      8'h36:   points_o <= 200'h14469_09810_fcb14_25c22_ce7b0_ddca4_10730_f1482_0430a_28c11;
      8'h37:   points_o <= 200'h0243a_fc80f_09776_11fed_e000f_ca4d6_22f30_e7481_2670a_223ab;
      8'h38:   points_o <= 200'hf1bf7_fc40e_22bdb_04fb9_fc480_ca8d7_34375_dfc63_3db67_15778;
      8'h39:   points_o <= 200'he5faf_fc3da_3b00e_f7b69_140c7_d7089_343bf_df83b_3dbf0_fbf5d;
      8'h3a:   points_o <= 200'hd9f6d_f1771_3b40e_e4f20_1fcc6_e400e_22ff0_dfbf1_2644c_dcf49;
      8'h3b:   points_o <= 200'hce755_f1b09_22810_d831f_26099_f0fa8_10422_dff80_0407c_c9f62;
      8'h3c:   points_o <= 200'hce768_fbf09_09438_d7f6a_2a869_03374_04066_e7736_ed0a1_c9baa;
      8'h3d:   points_o <= 200'hdd375_f5b8c_f6053_e1bc6_27c45_13367_faca5_ec721_e708b_d9beb;
      8'h3e:   points_o <= 200'hf1382_e303f_e4471_eac1f_1f825_1c377_f24c7_f2339_ee04a_ef40e;
      8'h3f:   points_o <= 200'h02fb2_d5cde_d74d5_eac6f_1980c_1c3a9_ebcc7_04b83_04c1b_02c0f;
      // Ink 1, blur 0.
      8'h40:   points_o <= 200'hebf8a_d5fd2_d5fd2_d67d2_ebf8a_ebf8a_d67d2_ebf89_ebf89_ebf8a;
      8'h41:   points_o <= 200'h1802c_000b6_000b6_000b6_15021_18021_fd4b6_1802c_1502c_1502c;
      8'h42:   points_o <= 200'h3c4af_224b6_224b6_21cb6_15021_3c421_fd0b6_3c4b1_150b1_150af;
      8'h43:   points_o <= 200'h3c4ba_257d2_227d2_24fd2_ebf8a_3c78a_d6bd2_3c4b2_ebcb2_ebcba;
      8'h44:   points_o <= 200'h180ba_2538c_0038c_24fd3_def5b_1838a_d678c_1802b_dec2b_eb8ba;
      8'h45:   points_o <= 200'hebcaf_2278c_d5f8c_248b5_def5c_ebc2b_fff8c_ebf89_def89_180af;
      8'h46:   points_o <= 200'heb82c_003d3_d5f8c_24cb6_def8a_decb0_2238c_def89_ebb5a_3c42c;
      8'h47:   points_o <= 200'h1538a_d5cb5_0038c_223d2_dec2b_decba_24f8c_dec2c_18359_3cb8a;
      8'h48:   points_o <= 200'h1578a_d5cb6_227d2_fff8c_eb8b0_decba_24b8c_eb8b1_3cb89_1835b;
      8'h49:   points_o <= 200'heb821_003d2_254b6_d6b8c_180ba_decaf_24f8c_154b2_3c42c_ebb5c;
      8'h4a:   points_o <= 200'hdec21_2278c_250b6_d678c_3c8ba_eb82c_24fd2_1502c_180b1_def8a;
      8'h4b:   points_o <= 200'hdef8a_22b8c_22bd2_fd38c_3c4af_1578a_21cb6_ebb88_eb8b2_dec21;
      8'h4c:   points_o <= 200'hdef5b_fff8c_fff8c_fd78c_1802b_1535b_000b5_def5a_dec2c_dec20;
      8'h4d:   points_o <= 200'hdef5b_d5f8c_d5f8c_d678c_ebb8a_ebb5b_d67d3_def59_def88_def8a;
      8'h4e:   points_o <= 200'hebf8b_d5fd2_d5fd2_d67d2_ebf8b_ebf8b_d67d2_ebf89_ebf89_ebf8b;
      8'h4f:   points_o <= 200'h1802b_000c6_000c6_000c6_1802b_1802b_000c6_1802c_1802c_1802b;
      // Ink 1, blur 1.
      8'h50:   points_o <= 200'hfbfba_da841_da841_dfc3d_fabb6_fbfb5_de83d_fbfb0_fa7b0_fabba;
      8'h51:   points_o <= 200'h1ac25_fa481_fa481_fb07a_04fd8_1afd9_e7879_1b42a_04c2a_04c25;
      8'h52:   points_o <= 200'h3c49d_1ec80_1d480_1a879_04bd9_3c7d9_e7879_3e0ae_050ae_0489d;
      8'h53:   points_o <= 200'h3c4e4_33c18_1d418_2c83d_f3f9f_3c7b6_de417_3e0af_f34af_fa8e4;
      8'h54:   points_o <= 200'h1a8e3_34377_fa777_2e03d_da345_1abba_dff7e_1b42a_d8c2a_fbce3;
      8'h55:   points_o <= 200'hfc09e_1ef76_da74d_2e079_d3345_f5424_fb358_f53b0_d8f96_1a89e;
      8'h56:   points_o <= 200'hfa424_fa418_da74e_2cc79_d37a4_d9c9d_1ab59_d8fb0_f5329_3c824;
      8'h57:   points_o <= 200'h04fba_da881_fa776_1a416_d9c24_d34e4_2cb58_d8c29_1b72a_3c7a3;
      8'h58:   points_o <= 200'h04fb6_da480_1ec18_fb77f_f549d_d34e4_2e358_f34af_3e396_1ab46;
      8'h59:   points_o <= 200'hf3fd8_fa418_34081_dfb58_1a8e4_d9c9d_2e37f_050ae_3e02a_f5745;
      8'h5a:   points_o <= 200'hd9fd9_1d777_34080_de758_3c4e4_f3c25_2cc16_04c2a_1b4ae_d9f9e;
      8'h5b:   points_o <= 200'hd379f_1d74d_1ec18_e7f58_3c49d_04fa3_1a479_f3b96_f50af_d37d9;
      8'h5c:   points_o <= 200'hd3345_fa74e_fa777_e7b58_1ac24_04f45_fb479_d8f2a_d8c29_d33d9;
      8'h5d:   points_o <= 200'hda345_da776_da776_de77e_fbfba_fa745_df83d_d8f2a_d8bb1_da3b5;
      8'h5e:   points_o <= 200'hf53a4_da821_da821_df81f_fbfbb_fbfa4_df845_f4f96_f53b0_f53bb;
      8'h5f:   points_o <= 200'h1400d_f34df_f34df_f54d2_1400d_1400d_f54d2_1480f_1480f_1400d;
      // Ink 1, blur 2.
      8'h60:   points_o <= 200'h0cbe5_da883_da883_e8861_fd7b2_0cbb1_dc05d_0efd8_fcfd8_fd7e5;
      8'h61:   points_o <= 200'h22432_f8c66_f7866_fb84c_f9fa6_22fa4_d9049_28846_f8047_f9833;
      8'h62:   points_o <= 200'h31093_1f046_0b046_1344c_f5397_31ba4_d9031_3a091_f2c93_f9494;
      8'h63:   points_o <= 200'h310e9_40c0c_0b00b_29886_ed77c_31bcb_e2409_39c90_e8c93_054ea;
      8'h64:   points_o <= 200'h224e9_40fb8_f7799_35485_dd756_1e7fc_ee7b6_23446_db030_13ceb;
      8'h65:   points_o <= 200'h13493_1f3b9_e4f10_3504c_cb359_fc433_fb755_fbfff_dc785_23094;
      8'h66:   points_o <= 200'h05031_f880c_e4f10_29834_cb3af_de495_1373f_ddbff_fbb02_32823;
      8'h67:   points_o <= 200'hf9bfd_e4c45_f8b98_13808_de422_ca8ee_2973e_dcc45_24b03_327ae;
      8'h68:   points_o <= 200'hf57cc_e4c46_1f00c_fb7b3_fc493_ca8ee_35355_e9c91_3c785_1eb59;
      8'h69:   points_o <= 200'hed7a6_f740b_40c45_ee74e_1dcea_dd495_353b6_f3490_3c430_fc756;
      8'h6a:   points_o <= 200'hddb97_0b399_40c46_e2736_314e9_ed024_29409_f302f_24893_ddb7b;
      8'h6b:   points_o <= 200'hcb77d_0b310_1f00c_d8f36_31093_f53ad_13431_ea387_fb893_c9b96;
      8'h6c:   points_o <= 200'hcb357_f7710_f8bb8_d8f4e_22432_f9b56_fb449_dcb07_dc046_c9ba6;
      8'h6d:   points_o <= 200'hdef59_e4f9f_e4fc0_e2bb8_147ff_05756_ef085_ddf07_dc7ff_ddbcc;
      8'h6e:   points_o <= 200'hf7fa0_dec59_dec59_ea442_0fbf0_0ef9e_eb0b7_f6770_f63e8_f7bed;
      8'h6f:   points_o <= 200'h0ebed_e3501_e3501_ee0bf_133fb_137ec_ee0ce_117e3_11ff9_0f3fb;
      // Ink 1, blur 3.
      8'h70:   points_o <= 200'h1b40c_d9cad_d90a3_eec68_fb79c_1d391_d485c_24812_f7817_fa40d;
      8'h71:   points_o <= 200'h23c4d_fd061_e8c5a_fec4c_f2f7e_2637d_d0834_3004b_e945b_f4451;
      8'h72:   points_o <= 200'h25c98_25c11_ec410_11868_e9f60_28793_d4c0a_32c57_da069_fb0a0;
      8'h73:   points_o <= 200'h25cc7_3fbe8_ec3cf_25c84_e2750_24bd0_e23e5_2e456_d2450_0d0d1;
      8'h74:   points_o <= 200'h290c7_3f417_f3385_36485_d9b64_1901e_f33bc_1f870_dc7fa_244d2;
      8'h75:   points_o <= 200'h20498_25818_f7331_36456_cf789_02465_0277e_06c7e_ee76b_2e093;
      8'h76:   points_o <= 200'h0c85e_07fe8_f8731_25c09_d07be_e38a6_1073c_f307e_076fb_2a026;
      8'h77:   points_o <= 200'hf8c1d_f83f3_07f85_117e1_e4822_cdcda_24b3c_e4870_26afc_26bbe;
      8'h78:   points_o <= 200'hea7d7_f73f3_253cf_033b0_0148c_cd0da_34b7e_dcc56_38f6b_1a387;
      8'h79:   points_o <= 200'he2795_f33cc_3e7f4_f376a_16cc7_d7899_34fbc_de441_38ffa_01762;
      8'h7a:   points_o <= 200'hd9f63_ebf7d_3ebf3_e231e_218c7_e1024_247e6_de7fa_26850_e034c;
      8'h7b:   points_o <= 200'hcfb53_ebb24_253ea_d4b1e_25097_e93b7_10809_dcf82_07468_c8f5c;
      8'h7c:   points_o <= 200'hd0768_f332a_0781c_d4f6d_28860_f8f7f_02c4e_e4b24_ef888_c8b90;
      8'h7d:   points_o <= 200'he1780_f0fc3_f2458_df7dc_27837_09f72_f949a_eeb0f_e9c7d_dc7ca;
      8'h7e:   points_o <= 200'hf6797_e187b_e208f_e904a_1f418_16788_f20d1_f7336_f383d_f43f4;
      8'h7f:   points_o <= 200'h09bcd_d9127_d9915_ee0b2_1ac09_1cbc5_ee4ed_0cf9e_0ec1a_0a009;
      // Ink 2, blur 0.
      8'h80:   points_o <= 200'hf57a0_ce800_ce800_ce800_f57a0_f57a0_ce800_f53a0_f53a0_f57a0;
      8'h81:   points_o <= 200'h1d451_0b8a9_0b8a9_0b8a7_1d451_1d451_0b8a7_1dc51_1dc51_1d451;
      8'h82:   points_o <= 200'h29485_1d0a9_1d0a9_1d0a7_1d852_29452_0b4a7_29c85_1e085_1d885;
      8'h83:   points_o <= 200'h29485_1d001_1d001_1d00b_f57a0_297ac_d2c00_29885_f5085_f8085;
      8'h84:   points_o <= 200'h1d885_1d376_0bb76_1d00c_d470f_1dbab_d2b79_1e052_d3852_f7c85;
      8'h85:   points_o <= 200'hf7c85_1d377_d2b6c_1d0a7_d1b0e_f5052_0bb6d_f53ac_d3fa0_1d885;
      8'h86:   points_o <= 200'hf7c52_0b800_d2b6b_1d0a6_d1ba0_d4485_1d36d_d3bab_f530f_29052;
      8'h87:   points_o <= 200'h1dbab_d28a9_0bb77_1d001_d4052_d1885_1d36e_d3c52_1df0e_297a0;
      8'h88:   points_o <= 200'h1dbac_d2ca9_1d000_0bb78_f5485_d1885_1d36d_f5085_29fa0_1db0e;
      8'h89:   points_o <= 200'hf5052_0b400_1d0a9_d2b6d_1d885_d4085_1d378_1dc85_29852_f530f;
      8'h8a:   points_o <= 200'hd4451_1d377_1d0a9_d2f6e_29085_f5451_1d001_1dc51_1dc85_d47a0;
      8'h8b:   points_o <= 200'hd1ba0_1d36c_1d000_0b76d_29485_1dba0_1d0a7_f57a0_f5485_d1852;
      8'h8c:   points_o <= 200'hd1b0f_0bb6b_0bb77_0bb6d_1d851_1db0f_0b8a6_d3b0f_d3851_d1851;
      8'h8d:   points_o <= 200'hd470f_d2b77_d2b77_d2b79_f7fac_f7f0f_d280c_d3f0f_d3fac_d47ac;
      8'h8e:   points_o <= 200'hf53a0_d2800_d2800_d2800_f7fac_f7fa0_d280b_f53a0_f53ac_f53ac;
      8'h8f:   points_o <= 200'h1d851_0b8a9_0b8a9_0b8a7_1d851_1d851_0b8a7_1dc51_1dc51_1d851;
      // Ink 2, blur 1.
      8'h90:   points_o <= 200'hfcfb0_c8433_c8433_cb82b_fcfb0_fcfb0_cb82b_fc7ae_fc7ae_fcfb0;
      8'h91:   points_o <= 200'h1702c_f7c96_f7c96_f8482_11411_17011_eec82_1a82d_1402c_1142c;
      8'h92:   points_o <= 200'h2ec98_22897_22897_20887_11811_2ec17_f0c82_3589d_13c9e_12c98;
      8'h93:   points_o <= 200'h2ecb4_2c817_22417_2a062_f7395_2efed_e1c13_3589d_f5c9d_09cb4;
      8'h94:   points_o <= 200'h184b3_2cf8b_fa385_2a061_d8f0f_177ed_e1f97_1a832_d442c_09cb3;
      8'h95:   points_o <= 200'h09c99_2278b_e0330_2a087_c730f_f6c31_fab4d_f5bed_d4b93_18899;
      8'h96:   points_o <= 200'h0a031_fa017_dff30_2a082_c7396_d8c99_20748_d4bec_f5b08_2ec2b;
      8'h97:   points_o <= 200'h12bed_e0097_fa385_20413_d8c2b_c70b3_2a348_d4433_1ab08_2eb96;
      8'h98:   points_o <= 200'h11bed_dfc96_22817_fab97_f7099_c70b3_2a34e_f5c9d_35b93_1770f;
      8'h99:   points_o <= 200'hf7017_fa017_2c897_e1f4d_170b3_d8c99_29f96_1409d_35c2c_f730e;
      8'h9a:   points_o <= 200'hd8810_22b85_2cc97_e1f48_2ecb4_f702b_2a014_1402c_1a89d_d8b96;
      8'h9b:   points_o <= 200'hc7796_22730_22417_f0f48_2ec98_11b96_20881_f5b93_f589d_c7411;
      8'h9c:   points_o <= 200'hc730f_fa331_fa38b_f0f4e_18431_12b0f_fa487_d4708_d4433_c7016;
      8'h9d:   points_o <= 200'hd8f0f_e0385_e038b_e1f96_09fee_09f0f_e1c62_d4b08_d4bec_d8fee;
      8'h9e:   points_o <= 200'hf6f95_dfc17_dfc17_e1814_0a3ed_09f95_e1c62_f5b93_f5bed_f6fed;
      8'h9f:   points_o <= 200'h11811_efc96_efc96_f0c81_12816_12c11_f0c86_14011_14017_11816;
      // Ink 2, blur 2.
      8'ha0:   points_o <= 200'h04fc6_bfc73_bfc73_d0448_017b4_053b3_cc848_077bb_01fb9_017c4;
      8'ha1:   points_o <= 200'h18021_e9c85_e9c85_ef857_043c2_18bc5_d2454_24027_06028_04c22;
      8'ha2:   points_o <= 200'h29c85_1846d_1006d_12076_007af_2abeb_dec44_3e489_0048f_0d08a;
      8'ha3:   points_o <= 200'h2a4d4_3c023_1201e_2c89d_f3b77_2a81a_edc13_3e48e_ee890_168da;
      8'ha4:   points_o <= 200'h20cd3_3c3d4_fd384_3289d_db73c_14c2c_f3fb3_1e458_db412_1a8da;
      8'ha5:   points_o <= 200'h1a48a_19fd4_eeafd_32877_c5f3b_f704c_fdf5b_f4434_db76e_2148a;
      8'ha6:   points_o <= 200'h1684b_fd423_eeefd_2c847_c5b89_dac8b_12b2c_dc033_f430f_2a80f;
      8'ha7:   points_o <= 200'h0d02b_ee86d_fd384_13413_db40f_c48d6_2af2c_dbc59_1ef0f_29f86;
      8'ha8:   points_o <= 200'h00c1a_eec6d_1a01e_fe3b2_f7887_c48d6_30b5b_eec8d_3f76e_14b37;
      8'ha9:   points_o <= 200'hf3fec_fd01e_3c06d_f335a_144d4_dac87_307b3_0048a_3f812_f7736;
      8'haa:   points_o <= 200'hdb7b3_11f84_3c06d_ed32c_29cd4_f340f_2ac13_00411_1ec8f_db374;
      8'hab:   points_o <= 200'hc5f77_122fd_19c23_def2b_2a88b_01387_12847_eeb73_f4094_c57b1;
      8'hac:   points_o <= 200'hc5f3c_fd2fd_fd7d4_deb5a_2104b_0d73a_fdc77_dc319_db45d_c5beb;
      8'had:   points_o <= 200'hdb73c_eeb84_eebd4_ed3b3_1a42c_1733a_f3c9c_dbf18_db435_db01b;
      8'hae:   points_o <= 200'hf3b77_e681d_e6822_ed012_16819_17375_edc9c_eeb5e_ee420_f341a;
      8'haf:   points_o <= 200'h06fce_df496_df496_e7c5e_1380b_13fce_e8c90_0a3c5_0a00d_06c0b;
      // Ink 2, blur 3.
      8'hb0:   points_o <= 200'h0cfda_b649c_bac9a_d3848_fdf95_0ef8e_c4c47_18bcd_f9bc5_fdfd8;
      8'hb1:   points_o <= 200'h1a427_e147a_dc478_ed85c_fa383_1e3a7_cbc38_32824_f0c32_03030;
      8'hb2:   points_o <= 200'h2007b_0f43d_ea037_09083_f2762_23bd9_d981b_3c446_e0c59_0d88f;
      8'hb3:   points_o <= 200'h260bf_35834_f93e2_24cad_e835e_2041d_ecbf5_3706e_de042_1c0de;
      8'hb4:   points_o <= 200'h2b4c2_37052_05b6c_388ae_da76c_1245c_fdfbe_1f88d_e63e3_290dd;
      8'hb5:   points_o <= 200'h27499_20c51_03706_38878_ce77a_f707c_06b6f_01887_ec366_2d080;
      8'hb6:   points_o <= 200'h1ac77_0d034_03307_25833_ce7a5_d9ca2_1132d_efc87_01b1d_27bfb;
      8'hb7:   points_o <= 200'h0a457_03424_0c76c_143f4_dd3fb_c98cc_20b2e_ea88d_2571d_1e798;
      8'hb8:   points_o <= 200'hf8c1d_03420_1efe1_07fbb_f786e_c98c9_3136e_e406e_41366_10b66;
      8'hb9:   points_o <= 200'he8bce_063e1_33c1f_fdf69_108bf_d6872_313bf_e0834_417e3_f6b58;
      8'hba:   points_o <= 200'hda37f_fa36a_33c24_eab27_1dcc3_e6ff7_20bf7_e0be5_25447_db748;
      8'hbb:   points_o <= 200'hce75c_fa703_1ec34_def27_2709a_f8b9c_11034_e4382_0188f_cbb6f;
      8'hbc:   points_o <= 200'hce769_06302_0c450_df369_2c077_0c36e_06c78_eab47_ec0b7_cbfcc;
      8'hbd:   points_o <= 200'hda369_fbf69_fc04f_e63ba_28059_1b75f_fd8ad_ea735_e5c98_d8014;
      8'hbe:   points_o <= 200'hecf71_e7c0c_e985d_ed005_20835_20f68_f30be_ed740_e945b_ebc2f;
      8'hbf:   points_o <= 200'hfd393_d4c99_d749c_e6045_19013_1bf8c_e90ae_fbb6e_fa422_fcc17;
      default: points_o <= 0;
    endcase
endmodule

`default_nettype wire
