// A Yosys techmap rule. A clock becomes an enable, high in the steps in which it has an edge, so
// that a proof can have several. The script ties the one named `clk` high.
module \$_DFF_P_ (
    input  wire C,
    input  wire D,
    output wire Q
);
    wire next;

    \$_MUX_ enable (.A(Q), .B(D), .S(C), .Y(next));
    \$_FF_ _TECHMAP_REPLACE_ (.D(next), .Q(Q));
endmodule
