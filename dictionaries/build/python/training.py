"""What training the sentence model and the screen have in common. ../networks/plan.ts describes the plan."""
import json
import os
import time
from abc import ABC, abstractmethod
from pathlib import Path

import numpy
import torch
from torch import Tensor

from network import Network, Sizes
from optimisers import Muon, RowAdagrad
from weights import Vectors, load, read_tensor, rows_and_shapes, save

# Tokens in a window of text, windows in a batch, and batches in a step. A batch fits the processor's cache.
WINDOW = 36
BATCH = 112
BATCHES_PER_STEP = 3
# Usual rates for these optimisers, not tuned. All fall linearly to nothing.
MATRIX_RATE = 0.006
OWN_VECTOR_RATE = 0.05
OTHER_RATE = 0.0015
MATRIX_DECAY = 0.02
WARM_UP_STEPS = 40
# Each is also saved, so a run that is stopped loses little.
REPORTS = 20
# A worker that had to wait this many times its own time for the processor has stale gradients.
MOST_DELAY = 5
MOST_READINGS = 8


def quickest_precision() -> torch.dtype:
    """bfloat16 is several times quicker than float32 on some processors, and 70 times slower on others."""

    def seconds(precision: torch.dtype) -> float:
        matrix = torch.ones(256, 256, dtype=precision)
        matrix @ matrix
        began = time.perf_counter()
        for _ in range(10):
            matrix @ matrix
        return time.perf_counter() - began

    return min([torch.float32, torch.bfloat16], key=seconds)


def window_order(texts: list[dict], random: numpy.random.Generator) -> numpy.ndarray:
    """Where each window starts. A text comes round as often as its weight says, cut at other places each time."""
    starts, times = [], []
    for text in texts:
        for reading in range(int(numpy.ceil(MOST_READINGS * text["weight"]))):
            cuts = numpy.arange(text["start"] + random.integers(WINDOW), text["end"] - WINDOW, WINDOW)
            starts.append(cuts)
            times.append((reading + random.random(len(cuts))) / text["weight"])
    return numpy.concatenate(starts)[numpy.concatenate(times).argsort()]


class Training(ABC):
    def __init__(self, folder: Path) -> None:
        torch.set_num_threads(1)
        self.folder = folder
        self.plan = json.loads((folder / "plan.json").read_text())
        torch.manual_seed(self.plan["seed"])
        self.random = numpy.random.default_rng(self.plan["seed"])
        self.precision = quickest_precision()
        self.tokens = numpy.fromfile(folder / "tokens", numpy.uint32)
        sizes = Sizes(**self.plan["sizes"])
        classes = torch.tensor(self.plan["classes"])
        pretrained = read_tensor(folder / "pretrained", numpy.float32).view(len(classes), -1)
        self.vectors = Vectors(classes, pretrained, sizes.vector, self.plan["shapeCount"])
        self.network = Network(sizes)
        if self.plan["continues"]:
            load(folder, self.vectors, self.network)

    @abstractmethod
    def losses(self, positions: numpy.ndarray) -> tuple[Tensor, Tensor, Tensor]:
        """For windows of tokens: the losses, which are summed; the rows that were used; and their own vectors."""

    def look_up(self, rows: Tensor) -> tuple[Tensor, Tensor]:
        """The rows' vectors, and the part of them that is their own."""
        own = self.vectors.own[rows].requires_grad_()
        return self.vectors(rows, own), own

    def run(self) -> None:
        """The workers share the weights without locks. All but the first take only time that nothing else wants."""
        self.vectors.share_memory()
        self.network.share_memory()
        workers = self.plan["workers"]
        order = window_order(self.plan["texts"], self.random)
        tokens_read = torch.zeros(workers).share_memory_()
        began = time.monotonic()
        for worker in range(1, workers):
            if os.fork() == 0:
                os.nice(19)
                self.work(worker, order[worker::workers], began, tokens_read)
                os._exit(0)
        self.work(0, order[::workers], began, tokens_read)
        for _ in range(1, workers):
            os.wait()
        self.export()

    def work(self, worker: int, order: numpy.ndarray, began: float, tokens_read: Tensor) -> None:
        torch.manual_seed(self.plan["seed"] + worker)
        parent = os.getppid()
        weights = list(self.network.parameters())
        muon = Muon([matrix for matrix in weights if matrix.dim() == 2], self.precision)
        others = [biases for biases in weights if biases.dim() == 1] + list(self.vectors.parameters())
        adam = torch.optim.Adam(others, betas=(0.9, 0.99))
        adagrad = RowAdagrad(self.vectors.own)
        recent, reports, step = [], 0, 0
        while (progress := (time.monotonic() - began) / self.plan["seconds"]) < 1 and os.getppid() == parent:
            step += 1
            pace = min(step / WARM_UP_STEPS, 1 - progress)
            clock, own_clock = time.monotonic(), time.process_time()
            for batch in range(step * BATCHES_PER_STEP, (step + 1) * BATCHES_PER_STEP):
                starts = order.take(range(batch * BATCH, (batch + 1) * BATCH), mode="wrap")
                losses, rows, own = self.losses(starts + numpy.arange(WINDOW)[:, None])
                losses.sum().backward()
                adagrad.step(rows, own.grad, pace * OWN_VECTOR_RATE)
                recent.append(losses.detach())
            if worker == 0 or time.monotonic() - clock < MOST_DELAY * (time.process_time() - own_clock):
                muon.step(pace * MATRIX_RATE, MATRIX_DECAY)
                adam.param_groups[0]["lr"] = pace * OTHER_RATE
                adam.step()
                tokens_read[worker] += BATCHES_PER_STEP * BATCH * WINDOW
            self.network.zero_grad(set_to_none=True)
            adam.zero_grad()
            if worker == 0 and progress * REPORTS >= reports:
                means = ", ".join(f"{loss:.4f}" for loss in torch.stack(recent).mean(0))
                print(f"{progress:4.0%}: {tokens_read.sum() / 1e6:.1f}M tokens, losses {means}", flush=True)
                save(self.folder, self.vectors, self.network)
                recent.clear()
                reports += 1

    @torch.no_grad()
    def export(self) -> None:
        """Saves the weights, with what they then give for the plan's sample."""
        save(self.folder, self.vectors, self.network)
        load(self.folder, self.vectors, self.network)
        sample = self.plan["sample"]
        rows, shapes = rows_and_shapes(numpy.array(sample["tokens"])[:, None])
        inputs = self.vectors.inputs(self.vectors.own, rows, shapes)
        place = [torch.tensor([value]) for value in (0, sample["before"], sample["after"])]
        self.network(inputs, *place).numpy().tofile(self.folder / "sampleOutput")
