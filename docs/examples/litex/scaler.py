"""vidscale_axi as a LiteX core. Copy this file beside your SoC's."""

from pathlib import Path

from litex.gen import LiteXModule
from litex.soc.integration.soc import SoC, SoCRegion
from litex.soc.interconnect.axi import AXILiteInterface, AXIStreamInterface
from litex.soc.interconnect.csr_eventmanager import EventManager, EventSourceLevel
from migen import ClockSignal, Instance, ResetSignal

# The signals of each AXI4-Lite channel. `ready` goes in the opposite direction to the others.
TO_SCALER = {"aw": "addr valid ready", "w": "data strb valid ready", "ar": "addr valid ready"}
FROM_SCALER = {"b": "resp valid ready", "r": "data resp valid ready"}
MAP_BYTES = 0x1000


class Scaler(LiteXModule):
    """`sink` and `source` carry 8-bit RGB: G, B and R from bit 0 up, `user` with a frame's first
    pixel and `last` with each line's last. Keywords are the module's parameters."""

    def __init__(self, **parameters: int | str) -> None:
        self.bus = AXILiteInterface(data_width=32, address_width=32)
        self.sink = AXIStreamInterface(data_width=24, user_width=1)
        self.source = AXIStreamInterface(data_width=24, user_width=1)
        self.ev = EventManager()
        self.ev.irq_line = EventSourceLevel()
        self.ev.finalize()

        ports = {"i_aclk": ClockSignal(), "i_aresetn": ~ResetSignal()}
        ports["o_irq"] = self.ev.irq_line.trigger
        for channels, along, against in ((TO_SCALER, "i", "o"), (FROM_SCALER, "o", "i")):
            for channel, names in channels.items():
                for name in names.split():
                    signal = getattr(getattr(self.bus, channel), name)
                    way = against if name == "ready" else along
                    # The scaler has the address's low 12 bits, and the bus decodes the others.
                    ports[f"{way}_s_axi_ctrl_{channel}{name}"] = (
                        signal[:12] if name == "addr" else signal
                    )
        for name in ("data", "valid", "user", "last"):
            ports[f"i_s_axis_video_t{name}"] = getattr(self.sink, name)
            ports[f"o_m_axis_video_t{name}"] = getattr(self.source, name)
        ports["o_s_axis_video_tready"] = self.sink.ready
        ports["i_m_axis_video_tready"] = self.source.ready
        ports |= {f"p_{name}": value for name, value in parameters.items()}
        self.specials += Instance("vidscale_axi", **ports)


def add_scaler(soc: SoC, rtl: Path, origin: int, **parameters: int | str) -> Scaler:
    """Puts one on the SoC's bus. The firmware finds it by SCALER_BASE and SCALER_INTERRUPT."""
    soc.scaler = scaler = Scaler(**parameters)
    soc.bus.add_slave("scaler", scaler.bus, SoCRegion(origin, MAP_BYTES, cached=False))
    soc.irq.add("scaler")
    for name in (rtl / "files.f").read_text().split():
        soc.platform.add_source(str(rtl / name))
    return scaler
