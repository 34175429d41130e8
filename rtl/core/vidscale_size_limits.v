// Stops elaboration on sizes and a crop that are fixed by parameters and cannot work, in the way of
// vidscale_limits. They are the ones for which vidscale_axis_settings would refuse every frame.
`default_nettype none

module vidscale_size_limits #(
    parameter integer IN_WIDTH    = 2,
    parameter integer IN_HEIGHT   = 2,
    parameter integer OUT_WIDTH   = 2,
    parameter integer OUT_HEIGHT  = 2,
    parameter integer CROP_X      = 0,
    parameter integer CROP_Y      = 0,
    parameter integer CROP_WIDTH  = 0,  // 0: IN_WIDTH
    parameter integer CROP_HEIGHT = 0,  // 0: IN_HEIGHT
    parameter         HALF_WIDTH  = 0,  // chroma is subsampled across
    parameter         HALF_HEIGHT = 0   // and down
) ();
    function out_of_range(input integer size);
        out_of_range = size < 1 || size > 65535;
    endfunction

    // The size is subtracted, since origin + size could overflow.
    function outside(input integer origin, input integer size, input integer whole);
        outside = origin < 0 || size < 0 || origin > (size == 0 ? 0 : whole - size);
    endfunction

    localparam ODD_ACROSS = (IN_WIDTH | OUT_WIDTH | CROP_X | CROP_WIDTH) % 2 != 0;
    localparam ODD_DOWN = (IN_HEIGHT | OUT_HEIGHT | CROP_Y | CROP_HEIGHT) % 2 != 0;

    generate
        if (out_of_range(IN_WIDTH)) begin : bad_in_width
            ERROR_IN_WIDTH_must_be_1_to_65535 bad ();
        end else if (out_of_range(OUT_WIDTH)) begin : bad_out_width
            ERROR_OUT_WIDTH_must_be_1_to_65535 bad ();
        end else if (outside(CROP_X, CROP_WIDTH, IN_WIDTH)) begin : bad_crop_across
            ERROR_CROP_X_and_CROP_WIDTH_must_lie_within_IN_WIDTH bad ();
        end else if (HALF_WIDTH != 0 && ODD_ACROSS) begin : odd_across
            ERROR_every_WIDTH_and_CROP_X_must_be_even_for_yuv422_and_yuv420 bad ();
        end
        if (out_of_range(IN_HEIGHT)) begin : bad_in_height
            ERROR_IN_HEIGHT_must_be_1_to_65535 bad ();
        end else if (out_of_range(OUT_HEIGHT)) begin : bad_out_height
            ERROR_OUT_HEIGHT_must_be_1_to_65535 bad ();
        end else if (outside(CROP_Y, CROP_HEIGHT, IN_HEIGHT)) begin : bad_crop_down
            ERROR_CROP_Y_and_CROP_HEIGHT_must_lie_within_IN_HEIGHT bad ();
        end else if (HALF_HEIGHT != 0 && ODD_DOWN) begin : odd_down
            ERROR_every_HEIGHT_and_CROP_Y_must_be_even_for_yuv420 bad ();
        end
    endgenerate
endmodule

`default_nettype wire
