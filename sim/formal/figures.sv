// Figures on which two proofs must agree, since one builds on the other.
package figures;
    // The beats of a line, at one or two pixels a beat.
    function [`SIZE_BITS-1:0] beats(input [`SIZE_BITS-1:0] pixels, input integer in_a_beat);
        beats = in_a_beat == 1 ? pixels : (pixels >> 1) + pixels[0];
    endfunction

    // The words of a FIFO that a subsampled line of any width needs. Chroma's window reaches
    // taps / 2 pixels further than luma's. Its place covers two pixels, and its site and the rounding
    // of a position may add one.
    function integer spare_words(input integer taps);
        spare_words = taps / 2 + 3;
    endfunction
endpackage
