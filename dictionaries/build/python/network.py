"""The sentence model: it fills a gap from the tokens on both sides.

server/engine/model/sentence-model.ts runs the same network, and a test holds the two to the same numbers.
"""
import torch
from torch import Tensor, nn

VECTOR_WIDTH = 96
STATE_WIDTH = 160
HIDDEN_WIDTHS = (448, 224)


class Recurrence(torch.autograd.Function):
    """A recurrent layer with one gate (Collins and others, 2017). Its gradient is written out, so that
    the weights' gradient is one large product and not a small one for each step.
    """

    @staticmethod
    def forward(context, inputs: Tensor, weights: Tensor) -> Tensor:
        steps, batch, _ = inputs.shape
        states = inputs.new_zeros(steps + 1, batch, STATE_WIDTH)
        squashed = torch.empty_like(inputs)
        for step in range(steps):
            both = torch.addmm(inputs[step], states[step], weights).float().tanh_()
            squashed[step] = both
            gate = both[:, :STATE_WIDTH].add_(1).mul_(0.5)
            states[step + 1] = torch.lerp(states[step].float(), both[:, STATE_WIDTH:], gate)
        context.save_for_backward(states, squashed, weights)
        return states[1:]

    @staticmethod
    def backward(context, state_gradients: Tensor) -> tuple[Tensor, Tensor]:
        states, squashed, weights = context.saved_tensors
        input_gradients = torch.empty_like(squashed)
        transposed = weights.t().contiguous()
        carried = torch.zeros(states.shape[1:])
        for step in reversed(range(len(squashed))):
            both = squashed[step].float()
            gradient = carried.add_(state_gradients[step].float())
            to_proposal = both[:, :STATE_WIDTH].add(1).mul_(0.5).mul_(gradient)
            to_gate = (both[:, STATE_WIDTH:] - states[step].float()).mul_(gradient).mul_(0.5)
            input_gradients[step] = torch.ops.aten.tanh_backward(torch.cat([to_gate, to_proposal], 1), both)
            carried = gradient.sub_(to_proposal).add_((input_gradients[step] @ transposed).float())
        return input_gradients, states[:-1].flatten(0, 1).t() @ input_gradients.flatten(0, 1)


class Dense(nn.Module):
    """A layer that multiplies in its input's precision."""

    def __init__(self, inputs: int, outputs: int, gain: float = 1.0) -> None:
        super().__init__()
        self.weights = nn.Parameter(torch.randn(inputs, outputs) * gain / inputs**0.5)
        self.biases = nn.Parameter(torch.zeros(outputs))

    def forward(self, inputs: Tensor) -> Tensor:
        return torch.addmm(self.biases.to(inputs.dtype), inputs, self.weights.to(inputs.dtype))


class Reader(Dense):
    """Reads tokens in one direction. Its weights have a row for each input, and then one for each unit of its state."""

    def __init__(self) -> None:
        super().__init__(VECTOR_WIDTH + STATE_WIDTH, 2 * STATE_WIDTH)

    def forward(self, vectors: Tensor) -> Tensor:
        weights = self.weights.to(vectors.dtype)
        inputs = torch.addmm(self.biases.to(vectors.dtype), vectors.flatten(0, 1), weights[:VECTOR_WIDTH])
        return Recurrence.apply(inputs.view(*vectors.shape[:2], -1), weights[VECTOR_WIDTH:])


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.left = Reader()
        self.right = Reader()
        self.first = Dense(2 * (VECTOR_WIDTH + STATE_WIDTH), HIDDEN_WIDTHS[0], gain=2)
        self.second = Dense(*HIDDEN_WIDTHS, gain=1.4)
        self.output = Dense(HIDDEN_WIDTHS[1], VECTOR_WIDTH, gain=0.2)

    def forward(self, vectors: Tensor, gaps: Tensor) -> Tensor:
        """Gives a vector for each gap. Times a word's vector, it is how much likelier the context makes the word.

        `vectors` is steps × batch × width. `gaps` counts through its steps, less the first and last, row by row.
        """
        before = vectors[:-2]
        after = vectors[2:]
        sides = torch.cat([before, self.left(before), after, self.right(after.flip(0)).flip(0)], 2)
        hidden = sides.flatten(0, 1).index_select(0, gaps)
        for layer in (self.first, self.second):
            hidden = layer(hidden).relu_()
        return self.output(hidden)
