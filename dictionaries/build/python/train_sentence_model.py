"""Usage: train_sentence_model.py FOLDER

Reads the files that ../networks/sentence-model.ts wrote there, and adds the trained network to them.
"""
import math
import sys
from pathlib import Path

import numpy
import torch
from torch import Tensor, nn

from training import BATCH, WINDOW, Training
from weights import ROW_BITS, read_tensor, rows_and_shapes

NO_WORD = 0
BOUNDARY = 1
# The engine starts reading at a sentence's boundary, or at most nine tokens away. Readers that always started at the
# window's edges would learn to count: their two counts add up to one more at a space than at a word.
RANDOM_RESTARTS = 0.02
# The share of the spaces between tokens at which the network is asked, and should answer "no word".
SPACES_ASKED = 0.35
# A place nearer than this to a window's edge has too little context to be worth its cost.
MARGIN = 2
# Keeps the probabilities summing to about one, so that the engine need not sum them.
NORMALISATION = 0.05
# PyTorch compiles a routine for each shape of matrix, so sizes are rounded to this. A piece also fits the cache.
PIECE = 128
# Naming the word teaches most at first, but only telling it from its rivals is of use.
NAMING_WEIGHT = 0.5
RIVALS_PER_PLACE = 6
# The rival loss is that of a tagger which meets each slip this often, without the noise of putting slips in.
SLIP_RATE = 0.05
# A rival that leads the written word by more than this, as a log, is most often what the writer meant.
SURE_SLIP = 7.5


class BatchSoftmax(torch.autograd.Function):
    """Cross-entropy among the batch's own words, plus the penalty for not summing to one."""

    @staticmethod
    def forward(context, places: Tensor, words: Tensor, biases: Tensor, targets: Tensor) -> Tensor:
        place_gradients = torch.empty_like(places)
        word_gradients = torch.zeros(words.shape)
        transposed = words.t().contiguous()
        loss = 0.0
        for start in range(0, len(places), PIECE):
            piece = slice(start, start + PIECE)
            wanted = targets[piece, None]
            chances = (places[piece] @ transposed).float().add_(biases).clamp_(-30, 30).exp_()
            totals = chances.sum(1, keepdim=True)
            loss += (totals / chances.gather(1, wanted)).log().sum()
            chances.mul_((1 + 2 * NORMALISATION * totals.log()) / totals)
            errors = chances.scatter_add_(1, wanted, -torch.ones_like(totals)).to(words.dtype)
            place_gradients[piece] = errors @ words
            word_gradients += errors.t() @ places[piece]
        context.save_for_backward(place_gradients, word_gradients.to(words.dtype))
        return loss

    @staticmethod
    def backward(context, gradient: Tensor) -> tuple[Tensor, Tensor, None, None]:
        place_gradients, word_gradients = context.saved_tensors
        return gradient * place_gradients, gradient * word_gradients, None, None


class Rivals:
    """The words that each may be confused with. A pair weighs the same both ways, which keeps the odds true."""

    def __init__(self, folder: Path, row_count: int) -> None:
        rows, others, weights = read_tensor(folder / "rivals", numpy.float32).view(-1, 3).t()
        order = rows.argsort()
        self.others = others[order].long()
        self.ends = weights[order].double().cumsum(0)
        self.totals = torch.zeros(row_count).double().index_add_(0, rows.long(), weights.double())
        self.starts = self.totals.cumsum(0) - self.totals

    def draw(self, rows: Tensor) -> tuple[Tensor, Tensor]:
        """Some rivals of each row, spread evenly over their weights, and what each stands for."""
        shares = (torch.arange(RIVALS_PER_PLACE) + torch.rand(len(rows), 1)) / RIVALS_PER_PLACE
        totals = self.totals[rows, None]
        drawn = torch.searchsorted(self.ends, self.starts[rows, None] + shares * totals)
        return self.others[drawn.clamp_(max=len(self.others) - 1)], totals.float() / RIVALS_PER_PLACE


def rival_loss(leads: Tensor) -> Tensor:
    """For how far each rival leads the written word, as a log."""
    false_alarm = nn.functional.softplus(leads + math.log(SLIP_RATE)) / SLIP_RATE
    miss = nn.functional.softplus(leads - math.log(SLIP_RATE))
    return (false_alarm + miss) * (SURE_SLIP - leads.detach()).sigmoid()


class SentenceTraining(Training):
    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        row_count = len(self.vectors.own)
        self.rivals = Rivals(folder, row_count)
        counts = torch.full([row_count], 0.5).double()
        for text in self.plan["texts"]:
            rows = self.tokens[text["start"] : text["end"]] % (1 << ROW_BITS)
            counts += text["weight"] * torch.from_numpy(numpy.bincount(rows, minlength=row_count))
        shares = (counts / counts.sum()).float()
        # There is a space before each token.
        shares[NO_WORD] = 1
        shares.numpy().tofile(folder / "shares")
        shares[NO_WORD] = SPACES_ASKED
        self.log_shares = shares.log()
        # A word is divided by its chance of being in the batch, which makes up for the words that are not.
        self.biases = (shares / -torch.expm1(-shares * (WINDOW - 2 * MARGIN) * BATCH)).log()

    def choose_places(self, rows: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """Each place's column, the steps before and after it, and the row that stands there."""
        # Punctuation is never a candidate, and its rows come first.
        is_word = rows >= self.plan["firstTarget"]
        steps, columns = is_word[MARGIN:-MARGIN].nonzero().t()
        spaces, space_columns = (torch.rand(WINDOW - 2 * MARGIN, BATCH) < SPACES_ASKED).nonzero().t()
        steps, spaces = steps + MARGIN, spaces + MARGIN
        places = torch.stack(
            [
                torch.cat([columns, space_columns]),
                torch.cat([steps, spaces]) - 1,
                torch.cat([steps + 1, spaces]),
                torch.cat([rows[steps, columns], torch.full_like(spaces, NO_WORD)]),
            ]
        )
        return places[:, : places.shape[1] // PIECE * PIECE].unbind()

    def losses(self, positions: numpy.ndarray) -> tuple[Tensor, Tensor, Tensor]:
        rows, shapes = rows_and_shapes(self.tokens[positions])
        columns, before, after, targets = self.choose_places(rows)
        rivals, weights = self.rivals.draw(targets)
        choices = torch.cat([targets[:, None], rivals], 1)
        used, numbers = torch.cat([rows.flatten(), choices.flatten()]).unique(return_inverse=True)
        row_numbers, choice_numbers = numbers.split([rows.numel(), choices.numel()])
        table, own = self.look_up(used)
        inputs = self.vectors.inputs(table, row_numbers.view_as(rows), shapes).to(self.precision)
        restarts = (rows <= BOUNDARY) | (torch.rand(rows.shape) < RANDOM_RESTARTS)
        places = self.network(inputs, columns, before, after, restarts)

        words, word_numbers = choice_numbers.view_as(choices)[:, 0].unique(return_inverse=True)
        padding = -len(words) % (PIECE // 2)
        word_vectors = nn.functional.pad(table.index_select(0, words), (0, 0, 0, padding)).to(self.precision)
        biases = nn.functional.pad(self.biases[used[words]], (0, padding), value=-30)
        naming = BatchSoftmax.apply(places, word_vectors, biases, word_numbers)

        choice_vectors = table.index_select(0, choice_numbers).view(*choices.shape, -1)
        scores = (choice_vectors * places.float()[:, None]).sum(2) + self.log_shares[choices]
        telling = (weights * rival_loss(scores[:, 1:] - scores[:, :1])).sum()
        return torch.stack([NAMING_WEIGHT * naming, telling]) / len(targets), used, own


if __name__ == "__main__":
    SentenceTraining(Path(sys.argv[1])).run()
