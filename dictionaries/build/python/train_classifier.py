"""Usage: train_classifier.py FOLDER

Reads the examples that ../classifiers/examples.ts wrote there, and adds the trained classifier to them.
"""
import json
import sys
from pathlib import Path

import numpy
import torch
from torch import Tensor, nn

HIDDEN_UNITS = 48
EPOCHS = 16
BATCH = 512
RATE = 0.004
WEIGHT_DECAY = 0.08
DROPOUT = 0.1
# Examples come in the order of their documents. The last of each ten blocks is only measured on.
BLOCK = 2000
# Values beyond these shares are cut off, here and in use.
OUTLIERS = 0.0005


class Classifier(nn.Module):
    def __init__(self, features: int) -> None:
        super().__init__()
        self.hidden = nn.Linear(features, HIDDEN_UNITS)
        self.output = nn.Linear(HIDDEN_UNITS + features, 1)

    def forward(self, inputs: Tensor) -> Tensor:
        hidden = nn.functional.dropout(self.hidden(inputs).relu(), DROPOUT, self.training)
        return self.output(torch.cat([hidden, inputs], 1)).squeeze(1)


def loss_of(odds: Tensor, labels: Tensor) -> Tensor:
    """Cross-entropy, where a text's own slips are labelled as right."""
    is_slip, offset, noise, weight = labels.t()
    odds = odds + offset
    either = nn.functional.softplus(odds + noise.log1p())
    labelled = torch.where(is_slip > 0, odds, nn.functional.softplus(odds + noise.log()))
    return ((either - labelled) * weight).sum() / weight.sum()


def train(inputs: Tensor, first: Tensor, labels: Tensor) -> Classifier:
    """The classifier learns what to add to the first feature, which is a rough answer."""
    classifier = Classifier(inputs.shape[1])
    is_kept = torch.arange(len(inputs)) // BLOCK % 10 == 9
    rows = (~is_kept).nonzero().squeeze(1)
    optimiser = torch.optim.AdamW(classifier.parameters(), RATE, weight_decay=WEIGHT_DECAY)
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0, EPOCHS * (len(rows) // BATCH + 1))
    for _ in range(EPOCHS):
        for batch in rows[torch.randperm(len(rows))].split(BATCH):
            optimiser.zero_grad()
            loss_of(first[batch] + classifier(inputs[batch]), labels[batch]).backward()
            optimiser.step()
            schedule.step()
    classifier.eval()
    before = loss_of(first[is_kept], labels[is_kept])
    after = loss_of(first[is_kept] + classifier(inputs[is_kept]), labels[is_kept])
    print(f"loss on unseen documents: {before:.4f} by the first feature alone, {after:.4f} by the classifier")
    return classifier


def main(folder: Path) -> None:
    torch.manual_seed(1)
    torch.set_num_threads(1)
    count = len(json.loads((folder / "names.json").read_text()))
    examples = numpy.fromfile(folder / "examples.f32", numpy.float32).reshape(-1, 4 + count)
    lows, highs = torch.from_numpy(numpy.quantile(examples[:, 4:], [OUTLIERS, 1 - OUTLIERS], axis=0)).float()
    labels, values = torch.from_numpy(examples).split([4, count], 1)
    values = values.clamp(lows, highs)
    means = values.mean(0)
    # A feature that is seldom true would get huge inputs from its own small spread.
    spreads = values.std(0).clamp(min=0.3)
    classifier = train((values - means) / spreads, values[:, 0], labels)

    # The engine takes the values as they are, so their scaling moves into the weights.
    hidden_weights = classifier.hidden.weight / spreads
    hidden_biases = classifier.hidden.bias - hidden_weights @ means
    unit_weights, direct_weights = classifier.output.weight[0].split([HIDDEN_UNITS, count])
    direct_weights = direct_weights / spreads
    bias = classifier.output.bias - direct_weights @ means
    direct_weights[0] += 1
    arrays = {
        "means": means,
        "lows": lows,
        "highs": highs,
        "hidden-layer": torch.cat([hidden_weights, hidden_biases[:, None]], 1),
        "output-layer": torch.cat([unit_weights, direct_weights, bias]),
    }
    for name, array in arrays.items():
        array.detach().contiguous().numpy().tofile(folder / f"{name}.f32")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
