"""Usage: train_screen.py FOLDER

Reads the files that ../networks/screen.ts wrote there, and adds the trained network to them.
"""
import sys
from pathlib import Path

import numpy
import torch
from torch import Tensor, nn

from training import BATCH, WINDOW, Training
from weights import read_tensor, rows_and_shapes

# Above a token's row and shape: that it is wrong, and that a word is missing after it.
LABEL_BITS = [28, 29]


class ScreenTraining(Training):
    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self.log_boost = read_tensor(folder / "boost", numpy.float32).log()
        self.before = torch.arange(WINDOW - 1).repeat_interleave(BATCH)
        self.columns = torch.arange(BATCH).repeat(WINDOW - 1)
        if not self.plan["continues"]:
            # Slips are rare, which would take many steps to learn.
            nn.init.constant_(self.network.output.biases, -4 - float(self.log_boost))

    def losses(self, positions: numpy.ndarray) -> tuple[Tensor, Tensor, Tensor]:
        tokens = self.tokens[positions]
        labels = (tokens[:-1].reshape(-1, 1) >> numpy.array(LABEL_BITS)) & 1
        rows, shapes = rows_and_shapes(tokens % (1 << LABEL_BITS[0]))
        used, numbers = rows.unique(return_inverse=True)
        table, own = self.look_up(used)
        inputs = self.vectors.inputs(table, numbers, shapes).to(self.precision)
        odds = self.network(inputs, self.columns, self.before, self.before + 1)[:, : len(LABEL_BITS)].float()
        wanted = torch.from_numpy(labels).float()
        losses = nn.functional.binary_cross_entropy_with_logits(odds + self.log_boost, wanted, reduction="none")
        return losses.mean(0), used, own


if __name__ == "__main__":
    ScreenTraining(Path(sys.argv[1])).run()
