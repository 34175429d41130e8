// Stops elaboration on a FORMAT or SITING that does not exist, in the way of vidscale_limits.
`default_nettype none

module vidscale_format_limits #(
    parameter [8*16-1:0] FORMAT = "rgb",
    parameter [8*16-1:0] SITING = "mpeg2"
) ();
    generate
        if (FORMAT != "gray" && FORMAT != "rgb" && FORMAT != "yuv444" && FORMAT != "yuv422" &&
            FORMAT != "yuv420") begin : bad_format
            ERROR_FORMAT_must_be_rgb_yuv444_gray_yuv422_or_yuv420 bad ();
        end
        if (SITING != "jpeg" && SITING != "mpeg2" && SITING != "bt2020") begin : bad_siting
            ERROR_SITING_must_be_jpeg_mpeg2_or_bt2020 bad ();
        end
    endgenerate
endmodule

`default_nettype wire
