"""Writes a trained sentence model as bytes, with what it gives for some sample gaps."""
import json
from pathlib import Path

import torch
from torch import Tensor

from network import Network


def quantise(rows: Tensor) -> tuple[Tensor, Tensor]:
    """Each row as bytes, and what one step of them is worth."""
    scales = rows.abs().amax(1).clamp(min=1e-9) / 127
    return (rows / scales[:, None]).round().to(torch.int8), scales


def lift(vectors: Tensor, network: Network, sample: dict) -> float:
    """How much likelier the tokens around the sample's gap make the word in it, as a log."""
    rows = vectors[torch.tensor(sample["rows"])]
    gap = network(rows[:, None], torch.tensor([sample["gap"] - 1]))
    return float(gap[0] @ rows[sample["gap"]])


def export(folder: Path, vectors: Tensor, network: Network, samples: list[dict]) -> None:
    steps, scales = quantise(vectors)
    arrays = {"vectors.i8": steps, "vector-scales.f32": scales}
    rounded_vectors = steps * scales[:, None]
    for name, layer in network.named_children():
        steps, scales = quantise(layer.weights.t())
        arrays |= {f"{name}-weights.i8": steps, f"{name}-scales.f32": scales, f"{name}-biases.f32": layer.biases}
        layer.weights.copy_((steps * scales[:, None]).t())
    for name, array in arrays.items():
        array.detach().contiguous().numpy().tofile(folder / name)
    (folder / "lifts.json").write_text(json.dumps([lift(rounded_vectors, network, sample) for sample in samples]))
