"""The installed Python module gives what `vidscale model` does, and refuses what makes no sense."""

import subprocess

import numpy as np
import pytest
import vidscale

WIDTH, HEIGHT = 22, 14


def noise(*channels, depth=8):
    samples = np.random.default_rng(1).integers(0, 1 << depth, (HEIGHT, WIDTH, *channels))
    return samples.astype(np.uint8 if depth == 8 else np.uint16)


def run_model(source, result, size, words):
    command = ["vidscale", "model", source, result, f"--size={size[0]}x{size[1]}", *words.split()]
    subprocess.run(command, check=True)
    return result.read_bytes()


def by_command(folder, picture, size, words="", depth=8):
    stored = np.dtype(np.uint8 if depth == 8 else ">u2")
    header = f"P{5 if picture.ndim == 2 else 6} {WIDTH} {HEIGHT} {(1 << depth) - 1}\n"
    (folder / "in.pnm").write_bytes(header.encode() + picture.astype(stored).tobytes())
    data = run_model(folder / "in.pnm", folder / "out.pnm", size, words)
    shape = (size[1], size[0], *picture.shape[2:])
    return np.frombuffer(data[-np.prod(shape) * stored.itemsize :], stored).reshape(shape)


@pytest.mark.parametrize("size", [(37, 25), (9, 5), (40, 6), (1, 1)])
@pytest.mark.parametrize("channels", [(), (3,)])
def test_no_keyword_gives_the_preset_default(tmp_path, size, channels):
    picture = noise(*channels)
    scaled = vidscale.scale(picture, size)
    assert scaled.dtype == np.uint8
    assert np.array_equal(scaled, by_command(tmp_path, picture, size, "--preset=default"))


KERNELS = "nearest bilinear bicubic mitchell lanczos2 hamming kaiser area sharp"
CHOICES = [
    *((f"--param=KERNEL={name}", {"kernel": name}) for name in KERNELS.split()),
    ("--param=TAPS=4 --param=PHASES=8", {"taps": 4, "phases": 8}),
    ("--param=V_TAPS=2", {"v_taps": 2}),
    ("--param=V_PHASES=4 --param=ANTIALIAS=0", {"v_phases": 4, "antialias": False}),
    ("--param=LEAN=1", {"lean": True}),
    ("--param=VERTICAL_FIRST=1", {"vertical_first": True}),
    ("--antiring", {"antiring": np.True_}),
    ("--linear", {"linear_light": True}),
    ("--clamp=legal", {"clamp": "legal"}),
    ("--pitch=3000,5000", {"pitch": (3000, 5000)}),
    ("--crop=12x9+3+2", {"crop": (3, 2, 12, 9)}),
    ("--crop=12.5x9.75+3.25+2.5", {"crop": (3.25, 2.5, 12.5, 9.75)}),
    ("--window=20x6+5+1 --background=102030", {"window": (5, 1, 20, 6), "background": 0x102030}),
]


@pytest.mark.parametrize(("words", "options"), CHOICES)
def test_a_keyword_does_what_the_commands_option_does(tmp_path, words, options):
    picture = noise(3)
    scaled = vidscale.scale(picture, (37, 9), **options)
    assert np.array_equal(scaled, by_command(tmp_path, picture, (37, 9), words))
    assert not np.array_equal(scaled, vidscale.scale(picture, (37, 9)))


@pytest.mark.parametrize(("depth", "options"), [(16, {}), (10, {"data_width": 10})])
def test_deep_samples(tmp_path, depth, options):
    picture = noise(3, depth=depth)
    scaled = vidscale.scale(picture, (30, 9), **options)
    assert np.array_equal(scaled, by_command(tmp_path, picture, (30, 9), depth=depth))


@pytest.mark.parametrize(("tag", "siting"), [("420jpeg", "jpeg"), ("420mpeg2", "mpeg2")])
def test_subsampled_planes_and_the_matrix(tmp_path, tag, siting):
    planes = [noise(), noise()[::2, ::2], noise()[1::2, 1::2]]
    source = tmp_path / "in.y4m"
    header = f"YUV4MPEG2 W{WIDTH} H{HEIGHT} F1:1 C{tag}\nFRAME\n".encode()
    source.write_bytes(header + b"".join(plane.tobytes() for plane in planes))

    scaled = vidscale.scale_planes(planes, (30, 8), format="yuv420", siting=siting)
    assert [plane.shape for plane in scaled] == [(8, 30), (4, 15), (4, 15)]
    due = run_model(source, tmp_path / "out.y4m", (30, 8), "")
    assert due.endswith(b"".join(plane.tobytes() for plane in scaled))

    options = {"out_format": "rgb", "matrix": "bt601", "full_range": True, "siting": siting}
    scaled = vidscale.scale_planes(planes, (30, 8), format="yuv420", **options)
    words = "--format=rgb --matrix=bt601 --range=full"
    assert run_model(source, tmp_path / "out.ppm", (30, 8), words).endswith(
        np.dstack(scaled).tobytes()
    )


def test_a_table_replaces_its_own_axis():
    picture = np.array([[0, 100], [200, 40]], np.uint8)
    halves = [[8192, 8192]] * 2
    across = vidscale.scale(picture, (2, 2), coeffs=halves, antialias=False)
    down = vidscale.scale(picture, (2, 2), v_coeffs=halves, antialias=False)
    assert across.tolist() == [[50, 100], [120, 40]]
    assert down.tolist() == [[100, 70], [200, 40]]


def test_a_bottom_field_lies_lower_than_a_top_one():
    rows = [[0], [100], [200]]
    top = vidscale.scale(rows, (1, 6), kernel="bilinear", field="top")
    bottom = vidscale.scale(rows, (1, 6), kernel="bilinear", field="bottom")
    assert top[:, 0].tolist() == [0, 50, 100, 150, 200, 200]
    assert bottom[:, 0].tolist() == [0, 0, 50, 100, 150, 200]


def test_a_fourth_channel_is_alpha():
    picture = np.array([[[255, 0, 0, 0], [0, 0, 255, 255]]], np.uint8)
    assert vidscale.scale(picture, (1, 1), kernel="area").tolist() == [[[0, 0, 255, 128]]]


def test_any_layout_in_memory_will_do_and_is_left_alone():
    picture = noise(3)
    turned = picture[::-1, :, ::-1].transpose(1, 0, 2)
    assert np.array_equal(vidscale.scale(turned, (9, 9)), vidscale.scale(turned.copy(), (9, 9)))
    assert np.array_equal(picture, noise(3))
    assert vidscale.scale(noise(1), (9, 5)).shape == (5, 9, 1)


@pytest.mark.parametrize(
    ("picture", "size", "options", "error", "text"),
    [
        (noise(3) / 255, (4, 4), {}, TypeError, "integers, not float64"),
        (noise(2), (4, 4), {}, ValueError, "1, 3 or 4 channels"),
        (np.zeros((0, 4), int), (4, 4), {}, ValueError, "rows and columns"),
        ([1, 2], (4, 4), {}, ValueError, "2 or 3 dimensions"),
        ([[256]], (4, 4), {}, ValueError, "from 0 to 255"),
        ([[-1]], (4, 4), {}, ValueError, "from 0 to 255"),
        (noise(), (4, 4), {"data_width": 10}, ValueError, "cannot hold"),
        (noise(), (4, 4), {"data_width": 1}, ValueError, "data_width is at least 2"),
        (noise(), (4, 4), {"crop": (0, 0, 0.001, 4)}, ValueError, "less than a 256th"),
        (noise(), (0, 4), {}, ValueError, "width"),
        (noise(), (2**32 + 4, 4), {}, ValueError, "a size cannot be"),
        (noise(), (4.5, 4), {}, TypeError, "integer"),
        (noise(), (4, 4, 3), {}, ValueError, "a size is"),
        (noise(), (4, 4), {"kernal": "area"}, TypeError, "no keyword 'kernal'"),
        (noise(), (4, 4), {"kernel": "lanczos"}, ValueError, "there are: nearest"),
        (noise(), (4, 4), {"kernel": 3}, ValueError, "one of these words"),
        (noise(), (4, 4), {"taps": 13}, ValueError, "at most 12"),
        (noise(), (4, 4), {"taps": 1}, ValueError, "taps"),
        (noise(), (4, 4), {"taps": "six"}, ValueError, "takes a number"),
        (noise(), (4, 4), {"crop": (20, 0, 9, 9)}, ValueError, "crop"),
        (noise(), (4, 4), {"crop": (1, 2)}, ValueError, "x, y, width, height"),
        (noise(), (4, 4), {"coeffs": np.ones((2, 13), int)}, ValueError, "12 taps"),
        (noise(), (4, 4), {"format": "rgb"}, ValueError, "has planes of the shapes"),
        (noise(3), (4, 4), {"out_format": "yuv422"}, ValueError, "scale_planes"),
    ],
)
def test_nonsense_is_refused(picture, size, options, error, text):
    with pytest.raises(error, match=text):
        vidscale.scale(picture, size, **options)
