# The clock crossings of vidscale_live, for Quartus. Source it after the clocks are made, and call
# it for each instance with the names of clk and video_in_clk, and the shortest of the three
# periods in ns:
#     constrain_vidscale_live {*|scaler} core_clock camera_clock 6.7
# Do not declare these clocks asynchronous with set_clock_groups: that overrides the bounds below.

proc constrain_vidscale_live {instance core_clock in_clock period} {
    # vidscale_sync, vidscale_fetch, and vidscale_async_fifo where its words are not in block RAM.
    # Within the period, a Gray code cannot be seen with two bits changing, and data arrives before
    # the flag that announces it.
    foreach {from to} [list \
        *           *_sync|unsettled* \
        $core_clock *fetch|copy* \
        $in_clock   *source|*fifo|out_data* \
        $core_clock *sink|*|out_data* \
    ] {
        set ends [get_registers -nowarn "$instance|$to"]
        if {[get_collection_size $ends] > 0} {
            set_max_delay -from [get_clocks $from] -to $ends $period
            set_false_path -hold -from [get_clocks $from] -to $ends
        }
    }

    # vidscale_reset_sync
    set_false_path -to [get_pins -compatibility_mode "$instance|*stages*|clrn"]
}
