"""The network that both the sentence model and the screen are, at different sizes.

kernels/network.ts runs the same network, and a test holds the two to the same numbers.
"""
from dataclasses import dataclass

import torch
from torch import Tensor, nn


@dataclass(frozen=True)
class Sizes:
    """`Sizes` in server/engine/model/network.ts describes them."""

    vector: int
    state: int
    sums: int
    products: int
    hidden: int
    output: int


def quick_tanh(values: Tensor) -> Tensor:
    """PyTorch's own is four times slower than its sigmoid."""
    return (2 * values).sigmoid() * 2 - 1


class Recurrence(torch.autograd.Function):
    """A recurrent layer with one gate (Collins and others, 2017). Its gradient is written out, so that
    the weights' gradient is one large product and not a small one for each step.
    Where `keeps` is 0, a step starts from an empty state.
    """

    @staticmethod
    def forward(context, inputs: Tensor, weights: Tensor, keeps: Tensor) -> Tensor:
        steps, batch, _ = inputs.shape
        width = len(weights)
        states = inputs.new_zeros(steps + 1, batch, width)
        kept = inputs.new_empty(steps, batch, width)
        # (tanh + 1) / 2 of the gates, and then of the proposals.
        squashed = torch.empty(inputs.shape)
        for step in range(steps):
            torch.mul(states[step], keeps[step], out=kept[step])
            both = torch.addmm(inputs[step], kept[step], weights, beta=2, alpha=2)
            gate, proposal = torch.sigmoid(both.float(), out=squashed[step]).split(width, 1)
            states[step + 1] = torch.lerp(kept[step].float(), 2 * proposal - 1, gate)
        context.save_for_backward(kept, squashed, weights, keeps)
        return states[1:]

    @staticmethod
    def backward(context, state_gradients: Tensor) -> tuple[Tensor, Tensor, None]:
        kept, squashed, weights, keeps = context.saved_tensors
        width = len(weights)
        input_gradients = kept.new_empty(squashed.shape)
        transposed = weights.t().contiguous()
        carried = torch.zeros(kept.shape[1:])
        for step in reversed(range(len(squashed))):
            gate, proposal = squashed[step].split(width, 1)
            gradient = carried.add_(state_gradients[step])
            to_proposal = gate * gradient
            to_gate = (2 * proposal).sub_(1).sub_(kept[step]).mul_(gradient)
            both = torch.cat([to_gate.mul_(2), 4 * to_proposal], 1)
            input_gradients[step] = torch.ops.aten.sigmoid_backward(both, squashed[step])
            carried = gradient.sub_(to_proposal).add_(input_gradients[step] @ transposed).mul_(keeps[step])
        return input_gradients, kept.flatten(0, 1).t() @ input_gradients.flatten(0, 1), None


class Dense(nn.Module):
    """A layer that multiplies in its input's precision."""

    def __init__(self, inputs: int, outputs: int, gain: float = 1.0) -> None:
        super().__init__()
        self.weights = nn.Parameter(torch.randn(inputs, outputs) * gain / inputs**0.5)
        self.biases = nn.Parameter(torch.zeros(outputs))

    def forward(self, inputs: Tensor) -> Tensor:
        return torch.addmm(self.biases.to(inputs.dtype), inputs, self.weights.to(inputs.dtype))


class Reader(nn.Module):
    """Reads tokens in one direction, and gives its view of the place after each."""

    def __init__(self, sizes: Sizes) -> None:
        super().__init__()
        self.step = Dense(sizes.vector + sizes.state, 2 * sizes.state)
        self.view = Dense(sizes.vector + sizes.state, sizes.sums + sizes.products)

    def forward(self, vectors: Tensor, restarts: Tensor) -> Tensor:
        steps, batch, width = vectors.shape
        weights = self.step.weights.to(vectors.dtype)
        inputs = torch.addmm(self.step.biases.to(vectors.dtype), vectors.flatten(0, 1), weights[:width])
        keeps = (~restarts)[:, :, None].to(vectors.dtype)
        states = Recurrence.apply(inputs.view(steps, batch, -1), weights[width:], keeps)
        return self.view(torch.cat([vectors, states], 2).flatten(0, 1))


class Network(nn.Module):
    def __init__(self, sizes: Sizes) -> None:
        super().__init__()
        self.sizes = sizes
        self.left = Reader(sizes)
        self.right = Reader(sizes)
        self.hidden = Dense(sizes.sums + sizes.products, sizes.hidden, gain=1.4)
        self.output = Dense(sizes.hidden, sizes.output, gain=0.2)

    def layers(self) -> list[Dense]:
        """In the order of the model's file."""
        return [self.left.step, self.left.view, self.right.step, self.right.view, self.hidden, self.output]

    def forward(
        self, vectors: Tensor, columns: Tensor, before: Tensor, after: Tensor, restarts: Tensor | None = None
    ) -> Tensor:
        """`vectors` is steps × batch × width. Each place lies in a column, between the steps `before` and `after`.
        `restarts` is steps × batch, and true where both readers forget what they have read.
        """
        steps, batch, _ = vectors.shape
        if restarts is None:
            restarts = torch.zeros(steps, batch, dtype=torch.bool)
        left = self.left(vectors, restarts).index_select(0, before * batch + columns)
        right = self.right(vectors.flip(0), restarts.flip(0)).index_select(0, (steps - 1 - after) * batch + columns)
        widths = [self.sizes.sums, self.sizes.products]
        (left_sums, left_factors), (right_sums, right_factors) = left.split(widths, 1), right.split(widths, 1)
        # Products ask whether the two sides agree, which sums learn only slowly.
        joined = torch.cat([(left_sums + right_sums).relu_(), quick_tanh(left_factors) * quick_tanh(right_factors)], 1)
        return self.output(self.hidden(joined).relu_())
