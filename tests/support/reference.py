"""The manual's arithmetic in NumPy and SciPy, to anchor the C model from outside."""

import numpy as np
from scipy import ndimage


def luma(rgb):
    return (77 * rgb[..., 0] + 150 * rgb[..., 1] + 29 * rgb[..., 2] + 128) // 256


def gray(levels):
    return np.repeat(np.asarray(levels, int)[..., None], 3, axis=-1)


def widened(values, bits):
    table = [int((f"{value:0{bits}b}" * 8)[:8], 2) for value in range(2**bits)]
    return np.array(table)[values]


def stored(levels, bits):
    """What 8-bit levels look like after a stay in `bits` bits of memory."""
    return widened((levels * (2**bits - 1) + 127) // 255, bits)


def convolved(rgb, kernel, shift=0, bias=0):
    sums = np.dstack([ndimage.correlate(rgb[..., c], kernel, mode="nearest") for c in range(3)])
    return np.clip(sums // 2**shift + bias, 0, 255)


def sobel(rgb):
    gradients = [abs(ndimage.sobel(luma(rgb), axis, mode="nearest")) for axis in (0, 1)]
    return gray(np.minimum(gradients[0] + gradients[1], 255))


def enlarged(picture, scale):
    return picture.repeat(scale, axis=0).repeat(scale, axis=1)
