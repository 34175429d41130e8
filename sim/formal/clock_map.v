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

// The same with an asynchronous set, which shows in the very step in which it is high.
module \$_DFF_PP1_ (
    input  wire C,
    input  wire R,
    input  wire D,
    output wire Q
);
    wire held, clocked, next;

    \$_OR_ set_now (.A(held), .B(R), .Y(Q));
    \$_MUX_ enable (.A(held), .B(D), .S(C), .Y(clocked));
    \$_OR_ set (.A(clocked), .B(R), .Y(next));
    \$_FF_ _TECHMAP_REPLACE_ (.D(next), .Q(held));
endmodule
