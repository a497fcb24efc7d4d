"""Optimisers that this version of PyTorch lacks."""
import torch
from torch import Tensor


class Muon:
    """Momentum whose step is made orthogonal (Jordan and others, 2024)."""

    MOMENTUM = 0.95

    def __init__(self, matrices: list[Tensor], precision: torch.dtype) -> None:
        self.matrices = matrices
        self.precision = precision
        self.velocities = [torch.zeros_like(matrix) for matrix in matrices]

    @torch.no_grad()
    def step(self, rate: float, decay: float) -> None:
        for matrix, velocity in zip(self.matrices, self.velocities):
            velocity.lerp_(matrix.grad, 1 - self.MOMENTUM)
            direction = orthogonalised(matrix.grad.lerp(velocity, self.MOMENTUM), self.precision)
            matrix.mul_(1 - rate * decay).sub_(direction, alpha=rate)


def orthogonalised(matrix: Tensor, precision: torch.dtype) -> Tensor:
    """Four Newton-Schulz steps, with the coefficients that Muon's authors give."""
    is_tall = matrix.shape[0] > matrix.shape[1]
    wide = matrix.t() if is_tall else matrix
    wide = (wide / (wide.norm() + 1e-9)).to(precision).contiguous()
    for _ in range(4):
        gram = wide @ wide.t()
        wide = torch.addmm(wide, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), wide, beta=3.4445)
    return (wide.t() if is_tall else wide).float()


class RowAdagrad:
    """Steps only the rows that a batch used, each at a rate of its own."""

    # Old gradients fade, or the commonest words would stop learning early on.
    KEPT = 0.995
    # A row's first gradient counts this many times, so that the first steps do not undo what an earlier run learned.
    FIRST_GRADIENTS = 8
    # As a share of the usual: a row that has only had tiny gradients must not take full steps on them.
    FLOOR = 0.1

    def __init__(self, table: Tensor) -> None:
        self.table = table
        self.squares = torch.zeros(len(table))

    @torch.no_grad()
    def step(self, rows: Tensor, gradients: Tensor, rate: float) -> None:
        old, new = self.squares[rows], gradients.square().mean(1)
        squares = torch.where(old > 0, old * self.KEPT + new, self.FIRST_GRADIENTS * new)
        self.squares[rows] = squares
        sizes = (squares + self.FLOOR * squares.median()).sqrt() + 1e-12
        self.table.index_add_(0, rows, gradients * (-rate / sizes)[:, None])
