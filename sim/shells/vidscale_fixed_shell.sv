// vidscale_fixed, with its one status pin in the words of tb_c/bench/tops/axis/parameters.c.
`default_nettype none

module vidscale_fixed_shell;
    localparam CONTROL_WORDS = 1;  // which nothing reads, but a vector cannot be empty

    `VIDEO_LINK

    wire error;
    assign status = error;
    assign answer = 0;

    vidscale_fixed #(`DUT_PARAMETERS) dut (
        `VIDEO_PORTS,
        .error(error)
    );
endmodule

`default_nettype wire
