// A Yosys techmap rule. ABC knows only assertions, so a cover becomes one that fails where the
// cover is reached.
module \$cover (
    input wire A,
    input wire EN
);
    wire missed;

    \$_NOT_ invert (.A(A), .Y(missed));
    \$assert _TECHMAP_REPLACE_ (.A(missed), .EN(EN));
endmodule
