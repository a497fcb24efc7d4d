"""Usage: train_sentence_model.py FOLDER

Reads the files that ../sentence-model/train.ts wrote there, and adds the trained network to them.
"""
import json
import sys
import time
from pathlib import Path

import numpy
import torch
from torch import Tensor, nn

from export import export
from network import VECTOR_WIDTH, Network
from optimisers import Muon, RowAdagrad

STEPS = 32
BATCH = 192
# Usual rates for these optimisers, not tuned. All fall linearly to nothing.
MATRIX_RATE = 0.008
OWN_VECTOR_RATE = 0.06
OTHER_RATE = 0.002
MATRIX_DECAY = 0.02
WARM_UP_BATCHES = 50
# Keeps the probabilities summing to about one, so that the engine need not sum them.
NORMALISATION = 0.05
REPORTS = 20
# PyTorch compiles a routine for each shape of matrix, so sizes are rounded to this. A piece also fits the cache.
PIECE = 256


class Vectors(nn.Module):
    """A row's vector is its class's, plus its GloVe vector's image, plus its own."""

    def __init__(self, classes: Tensor, glove: Tensor) -> None:
        super().__init__()
        self.classes = classes
        self.glove = glove
        self.of_class = nn.Parameter(torch.randn(int(classes.max()) + 1, VECTOR_WIDTH) * 0.2)
        self.projection = nn.Parameter(torch.randn(glove.shape[1], VECTOR_WIDTH) * 0.05)
        self.own = torch.zeros(len(classes), VECTOR_WIDTH)

    def forward(self, rows: Tensor, own: Tensor) -> Tensor:
        return self.of_class.index_select(0, self.classes[rows]) + self.glove[rows] @ self.projection + own


class BatchSoftmax(torch.autograd.Function):
    """Cross-entropy among the batch's own words, plus the penalty for not summing to one."""

    @staticmethod
    def forward(context, gaps: Tensor, words: Tensor, biases: Tensor, targets: Tensor) -> Tensor:
        gap_gradients = torch.empty_like(gaps)
        word_gradients = torch.zeros(words.shape)
        transposed = words.t().contiguous()
        loss = 0.0
        for start in range(0, len(gaps), PIECE):
            piece = slice(start, start + PIECE)
            wanted = targets[piece, None]
            chances = (gaps[piece] @ transposed).float().add_(biases).clamp_(-30, 30).exp_()
            totals = chances.sum(1, keepdim=True)
            loss += (totals / chances.gather(1, wanted)).log().sum()
            chances.mul_((1 + 2 * NORMALISATION * totals.log()) / totals)
            errors = chances.scatter_add_(1, wanted, -torch.ones_like(totals)).bfloat16()
            gap_gradients[piece] = errors @ words
            word_gradients += (errors.t() @ gaps[piece]).float()
        context.save_for_backward(gap_gradients, word_gradients.bfloat16())
        return loss / len(gaps)

    @staticmethod
    def backward(context, _: Tensor) -> tuple[Tensor, Tensor, None, None]:
        return *context.saved_tensors, None, None


def train(tokens: numpy.ndarray, first_target: int, passes: float, vectors: Vectors, network: Network) -> None:
    shares = torch.from_numpy(numpy.bincount(tokens, minlength=len(vectors.own)) + 0.5).float() / len(tokens)
    # A word is divided by its chance of being in the batch, which makes up for the words that are not.
    chance_in_batch = -torch.expm1(-shares * STEPS * BATCH)
    biases = (shares / chance_in_batch).log()

    matrices = [parameter for parameter in network.parameters() if parameter.dim() == 2]
    others = [parameter for parameter in network.parameters() if parameter.dim() == 1] + list(vectors.parameters())
    muon = Muon(matrices)
    adam = torch.optim.Adam(others, betas=(0.9, 0.99))
    adagrad = RowAdagrad(vectors.own)

    random = numpy.random.default_rng(1)
    windows = len(tokens) // STEPS - 2
    # Each pass cuts the text at other places.
    starts = numpy.concatenate(
        [random.permutation(windows) * STEPS + random.integers(STEPS) for _ in range(int(numpy.ceil(passes)))]
    )
    batches = int(passes * windows) // BATCH
    losses = []
    began = time.process_time()
    for batch in range(batches):
        positions = starts[batch * BATCH : (batch + 1) * BATCH] + numpy.arange(STEPS + 2)[:, None]
        rows, places = torch.from_numpy(tokens[positions].astype(numpy.int64)).unique(return_inverse=True)
        own = vectors.own[rows].requires_grad_()
        table = vectors(rows, own)
        inputs = table.index_select(0, places.flatten()).bfloat16().view(*places.shape, -1)

        # Punctuation is never a candidate, and its rows come first.
        marks = int((rows < first_target).sum())
        targets = places[1:-1].flatten() - marks
        gaps = (targets >= 0).nonzero().squeeze(1)
        gaps = gaps[: len(gaps) // PIECE * PIECE]
        padding = (marks - len(rows)) % (PIECE // 4)
        words = nn.functional.pad(table[marks:], (0, 0, 0, padding)).bfloat16()
        word_biases = nn.functional.pad(biases[rows[marks:]], (0, padding), value=-30)
        loss = BatchSoftmax.apply(network(inputs, gaps), words, word_biases, targets[gaps])
        loss.backward()

        pace = min((batch + 1) / WARM_UP_BATCHES, 1 - batch / batches)
        muon.step(pace * MATRIX_RATE, MATRIX_DECAY)
        adagrad.step(rows, own.grad, pace * OWN_VECTOR_RATE)
        adam.param_groups[0]["lr"] = pace * OTHER_RATE
        adam.step()
        adam.zero_grad()

        losses.append(float(loss))
        if (batch + 1) % (batches // REPORTS) == 0:
            seconds = time.process_time() - began
            print(f"{(batch + 1) / batches:4.0%}: loss {numpy.mean(losses):.3f} after {seconds:.0f} s", flush=True)
            losses.clear()


def main(folder: Path) -> None:
    torch.manual_seed(1)
    torch.set_num_threads(1)
    plan = json.loads((folder / "plan.json").read_text())
    glove = torch.from_numpy(numpy.fromfile(folder / "glove.f32", numpy.float32)).view(len(plan["classes"]), -1)
    vectors = Vectors(torch.tensor(plan["classes"]), glove)
    network = Network()
    train(numpy.fromfile(folder / "tokens.u16", numpy.uint16), plan["firstTarget"], plan["passes"], vectors, network)
    with torch.no_grad():
        export(folder, vectors(torch.arange(len(vectors.own)), vectors.own), network, plan["samples"])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
