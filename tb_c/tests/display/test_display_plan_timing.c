/* The common modes by name, and modelines as tools print them and as people paste them. */
#include <math.h>
#include <string.h>

#include "design/modeline.h"
#include "design/modes.h"
#include "tests/support/cli_run.h"

#define HD "1920 2008 2052 2200 1080 1084 1089 1125"

static video_timing parsed(const char *text) {
    video_timing timing;
    vidscale_error error;
    if (!timing_parse(text, &timing, &error)) {
        fail_msg("%s: %s", text, error.text);
    }
    return timing;
}

static void assert_reads_as(const char *text, const char *numbers) {
    const video_timing timing = parsed(text);
    assert_string_equal(strrchr(modeline_of(&timing).text, '"') + 2, numbers);
}

/* The numbers are those of the Linux kernel's drm_edid.c. */
static void names_give_the_standard_numbers(void **state) {
    (void)state;
    assert_reads_as("480i", "13.5000 720 739 801 858 480 488 494 525 -hsync -vsync Interlace");
    assert_reads_as("576i", "13.5000 720 732 795 864 576 580 586 625 -hsync -vsync Interlace");
    assert_reads_as("720p", "74.2500 1280 1390 1430 1650 720 725 730 750 +hsync +vsync");
    assert_reads_as("1080P", "148.5000 " HD " +hsync +vsync");
    assert_reads_as("1080p59.94", "148.3516 " HD " +hsync +vsync");
    assert_reads_as(" 1920x1080 @ 30 Hz\n", "74.2500 " HD " +hsync +vsync");
    assert_reads_as("svga60", "40.0000 800 840 968 1056 600 601 605 628 +hsync +vsync");
    assert_reads_as("XGA", "65.0000 1024 1048 1184 1344 768 771 777 806 -hsync -vsync");
    assert_reads_as("WXGA", "83.5000 1280 1352 1480 1680 800 803 809 831 -hsync +vsync");
    assert_reads_as("SXGA75", "135.0000 1280 1296 1440 1688 1024 1025 1028 1066 +hsync +vsync");
    assert_reads_as("WUXGA", "154.0000 1920 1968 2000 2080 1200 1203 1209 1235 +hsync -vsync");
    assert_int_equal(parsed("480p").aspect_x * 3, parsed("480p").aspect_y * 4);
    assert_true(parsed("1920x1080i50").interlaced);
}

/* A slip in any one number would take the rate off a whole one. */
static void every_television_mode_has_its_rate(void **state) {
    (void)state;
    for (size_t i = 0; i < common_mode_count; i++) {
        const common_mode *mode = &common_modes[i];
        const double rate = timing_rate(&mode->timing);
        if (strchr("ip", mode->name[strlen(mode->name) - 1]) != NULL &&
            mode->timing.down.active * (mode->timing.interlaced + 1) >= 480) {
            assert_true(fabs(rate - round(rate)) < 1e-9 || fabs(rate * 1.001 - 60) < 1e-9);
        }
        const video_timing again = parsed(modeline_of(&mode->timing).text);
        assert_true(fabs(timing_rate(&again) / rate - 1) < 1e-9);
    }
}

static void assert_near(const char *name, double asked, double taken) {
    video_timing timing;
    vidscale_error error;
    assert_true(timing_parse_near(name, asked, &timing, &error));
    assert_true(fabs(timing_rate(&timing) - taken) < 0.001);
}

static void a_bare_name_takes_the_nearest_rate(void **state) {
    (void)state;
    assert_near("480p", 0, 59.94);
    assert_near("1080p", 59.94, 59.94);
    assert_near("1080p", 60.05, 60);
    assert_near("1080p", 50.08, 50);
    assert_near("1080p60", 50, 60);
    assert_near("720p23.98", 0, 23.976);
    assert_near("240p60.1", 0, 60.1);
    assert_near("XGA", 50, 60.004);
}

static void a_modeline_may_be_pasted_in_any_of_its_forms(void **state) {
    (void)state;
    static const char *const forms[] = {
        "148.5 " HD " -hsync +vsync",
        "Modeline \"1920x1080_60.00\"  148.50  " HD "  -HSync +Vsync\r\n",
        "# 1920x1080 60.00 Hz (GTF) hsync: 67.50 kHz\n  Modeline \"a\" 148.50 " HD
        " -hsync +vsync\n",
        "ModeLine 1920x1080_60.00 148.50 " HD " +vsync -hsync # mine",
        "\t\"my mode\"\t148.500\t" HD " -hsync",
        "\"1080\" 148.5 MHz " HD " -hsync +vsync",
        "\xE2\x80\x9Cmode\xE2\x80\x9D 148.5 " HD " -hsync +vsync",
        "xrandr --newmode '1920x1080' 148.5 \\\n " HD " -hsync +vsync",
        "[    9.1] (II) modeset(0): Modeline \"1920x1080\"x60.0  148.50  " HD
        " -hsync +vsync (67.5 kHz eP)",
        "  1920x1080 (0x48) 148.500MHz -HSync +VSync *current +preferred\n"
        "        h: width  1920 start 2008 end 2052 total 2200 skew    0 clock  67.50KHz\n"
        "        v: height 1080 start 1084 end 1089 total 1125           clock  60.00Hz\n",
    };
    for (size_t i = 0; i < COUNT(forms); i++) {
        assert_reads_as(forms[i], "148.5000 " HD " -hsync +vsync");
    }
    const video_timing fields = parsed("74.25 1920 2008 2052 2200 1080 1084 1094 1125 interlace");
    const video_timing named = parsed("1080i");
    assert_string_equal(modeline_of(&fields).text, modeline_of(&named).text);
    assert_int_equal(fields.down.active, 540);
}

static void what_is_wrong_is_named(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"", "expected a modeline, or one of 240p, 288p, 480i"},
        {"1080q", "'1080q': expected a modeline"},
        {"1080p6e1", "expected a modeline"},
        {"1080p48", "1080p has no rate of 48, but 60, 50, 30, 25, 24 Hz"},
        {"576i25", "but 50 fields a second"},
        {"148,5 " HD, "'148,5' where it should have the pixel clock in MHz"},
        {"148500000 " HD, "the pixel clock in MHz"},
        {"148.5 1920 88 44 148 1080 4 5 36",
         "'88' where it should have the horizontal sync's start"},
        {"148.5 1920 2008 2052 2200 1080 1084 1089",
         "ends where it should have the vertical total"},
        {"148.5 " HD " DoubleScan", "DoubleScan, which sends each line twice"},
        {"148.5 " HD " +csync", "'+csync' where it should have +hsync"},
        {"148.5 " HD " +hsync -hsync", "both polarities"},
        {"13.5 720 739 801 858 481 488 494 525 Interlace", "needs an even height"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        video_timing timing;
        vidscale_error error;
        assert_false(timing_parse(cases[i][0], &timing, &error));
        cli_assert_holds(error.text, cases[i][1]);
    }
}

static void a_size_gets_its_mode_or_ordinary_blanking(void **state) {
    (void)state;
    const video_timing hd = timing_for_size(1920, 540, true, 50);
    assert_int_equal(timing_total(&hd.across), 2640);
    const video_timing odd = timing_for_size(100, 77, false, 47);
    assert_true(odd.across.active == 100 && odd.down.active == 77 && odd.down.front > 1);
    assert_true(fabs(timing_rate(&odd) - 47) < 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_give_the_standard_numbers),
        cmocka_unit_test(every_television_mode_has_its_rate),
        cmocka_unit_test(a_bare_name_takes_the_nearest_rate),
        cmocka_unit_test(a_modeline_may_be_pasted_in_any_of_its_forms),
        cmocka_unit_test(what_is_wrong_is_named),
        cmocka_unit_test(a_size_gets_its_mode_or_ordinary_blanking),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
