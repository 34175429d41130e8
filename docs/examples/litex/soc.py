"""A VexRiscv SoC with a scaler. It writes its Verilog, and the headers for its firmware."""

import argparse
from pathlib import Path

from litex.build.generic_platform import Pins, Subsignal
from litex.build.io import CRG
from litex.build.sim import SimPlatform
from litex.soc.cores.gpio import GPIOOut
from litex.soc.integration.builder import Builder
from litex.soc.integration.common import get_mem_data
from litex.soc.integration.soc_core import SoCCore
from scaler import add_scaler


def pins(name: str, **widths: int) -> tuple[object, ...]:
    return (name, 0, *(Subsignal(signal, Pins(bits)) for signal, bits in widths.items()))


# The SoC's pins, which bench.sv connects to.
PINS = [
    ("sys_clk", 0, Pins(1)),
    ("finished", 0, Pins(1)),
    pins(
        "serial",
        source_valid=1,
        source_ready=1,
        source_data=8,
        sink_valid=1,
        sink_ready=1,
        sink_data=8,
    ),
    pins("video_in", valid=1, ready=1, data=24, user=1, last=1),
    pins("video_out", valid=1, ready=1, data=24, user=1, last=1),
]


class VideoSoC(SoCCore):
    def __init__(self, rtl: Path, firmware: Path | None) -> None:
        platform = SimPlatform("SIM", PINS)
        self.crg = CRG(platform.request("sys_clk"))
        super().__init__(
            platform,
            clk_freq=int(100e6),
            cpu_type="vexriscv",
            uart_name="sim",
            integrated_rom_size=0x8000,
            integrated_rom_init=get_mem_data(str(firmware), endianness="little")
            if firmware
            else [],
        )
        self.finished = GPIOOut(platform.request("finished"))

        scaler = add_scaler(self, rtl, origin=0x8000_0000, LINE_WIDTH=64, SUBPIXEL=1)
        video_in, video_out = platform.request("video_in"), platform.request("video_out")
        for name in ("valid", "data", "user", "last"):
            self.comb += getattr(scaler.sink, name).eq(getattr(video_in, name))
            self.comb += getattr(video_out, name).eq(getattr(scaler.source, name))
        self.comb += [video_in.ready.eq(scaler.sink.ready), scaler.source.ready.eq(video_out.ready)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rtl", type=Path, help="vidscale's rtl folder")
    parser.add_argument("output", type=Path, help="the folder to write to")
    parser.add_argument("firmware", type=Path, nargs="?", help="what the ROM holds")
    given = parser.parse_args()
    soc = VideoSoC(given.rtl, given.firmware)
    Builder(soc, output_dir=given.output, compile_software=False).build(run=False)
