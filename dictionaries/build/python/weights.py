"""A network's weights, as they are trained and as the model's file holds them."""
from pathlib import Path

import numpy
import torch
from torch import Tensor, nn

from network import Dense, Network

# kernels/layer.ts describes a layer's bytes.
BLOCK = 16
ACTIVATION_STEPS = 1024
ROW_BITS = 16


def read_tensor(path: Path, kind: type) -> Tensor:
    return torch.from_numpy(numpy.fromfile(path, kind))


def rows_and_shapes(tokens: numpy.ndarray) -> tuple[Tensor, Tensor]:
    both = torch.from_numpy(tokens.astype(numpy.int64))
    return both % (1 << ROW_BITS), both >> ROW_BITS


class Vectors(nn.Module):
    """A row's vector is its class's, plus the image of a pretrained vector, plus its own."""

    def __init__(self, classes: Tensor, pretrained: Tensor, width: int, shape_count: int) -> None:
        super().__init__()
        self.classes = classes
        self.pretrained = pretrained
        self.of_class = nn.Parameter(torch.randn(int(classes.max()) + 1, width) * 0.2)
        self.projection = nn.Parameter(torch.randn(pretrained.shape[1], width) * 0.05)
        self.of_shape = nn.Parameter(torch.zeros(shape_count, width))
        self.register_buffer("own", torch.zeros(len(classes), width))

    def forward(self, rows: Tensor, own: Tensor) -> Tensor:
        return self.of_class.index_select(0, self.classes[rows]) + self.pretrained[rows] @ self.projection + own

    def inputs(self, table: Tensor, positions: Tensor, shapes: Tensor) -> Tensor:
        """For each token, its row of `table` plus its shape's vector."""
        rows = table.index_select(0, positions.flatten()) + self.of_shape.index_select(0, shapes.flatten())
        return rows.view(*positions.shape, -1)


def quantise(rows: Tensor) -> tuple[Tensor, Tensor]:
    """Each row as bytes, and what one step of them is worth."""
    scales = rows.abs().amax(1).clamp(min=1e-9) / 127
    return (rows / scales[:, None]).round().to(torch.int8), scales


def pack_layer(layer: Dense) -> numpy.ndarray:
    steps, scales = quantise(layer.weights.t())
    blocks = len(steps) // BLOCK
    paired = steps.reshape(blocks, BLOCK, -1, 2).transpose(1, 2).reshape(blocks, -1)
    floats = torch.cat([(scales / ACTIVATION_STEPS).view(blocks, -1), layer.biases.view(blocks, -1)], 1)
    return numpy.concatenate([paired.numpy(), floats.numpy().view(numpy.int8)], 1).flatten()


def unpack_layer(layer: Dense, packed: numpy.ndarray) -> None:
    inputs, outputs = layer.weights.shape
    paired, floats = numpy.split(packed.reshape(outputs // BLOCK, -1), [BLOCK * inputs], 1)
    steps = torch.tensor(paired).view(len(paired), -1, BLOCK, 2).transpose(1, 2).reshape(outputs, inputs)
    scales, biases = torch.from_numpy(floats.copy().view(numpy.float32)).split(BLOCK, 1)
    layer.weights.copy_((steps * scales.reshape(-1, 1) * ACTIVATION_STEPS).t())
    layer.biases.copy_(biases.flatten())


@torch.no_grad()
def save(folder: Path, vectors: Vectors, network: Network) -> None:
    steps, scales = quantise(vectors(torch.arange(len(vectors.own)), vectors.own))
    steps.numpy().tofile(folder / "vectors")
    scales.numpy().tofile(folder / "vectorScales")
    (vectors.of_shape * ACTIVATION_STEPS).round().short().numpy().tofile(folder / "shapeVectors")
    numpy.concatenate([pack_layer(layer) for layer in network.layers()]).tofile(folder / "layers")


@torch.no_grad()
def load(folder: Path, vectors: Vectors, network: Network) -> None:
    """The saved vectors become the rows' own, and the shared parts start again from nothing."""
    steps = read_tensor(folder / "vectors", numpy.int8).view_as(vectors.own)
    vectors.own.copy_(steps * read_tensor(folder / "vectorScales", numpy.float32)[:, None])
    vectors.of_class.zero_()
    vectors.projection.zero_()
    shapes = read_tensor(folder / "shapeVectors", numpy.int16)
    vectors.of_shape.copy_(shapes.view_as(vectors.of_shape) / ACTIVATION_STEPS)
    layers = network.layers()
    ends = numpy.cumsum([layer.weights.numel() + 8 * len(layer.biases) for layer in layers])
    for layer, packed in zip(layers, numpy.split(numpy.fromfile(folder / "layers", numpy.int8), ends)):
        unpack_layer(layer, packed)
