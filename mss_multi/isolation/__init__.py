"""Calls a function in a child process, under hard limits of time and memory."""

from mss_multi.isolation.sandbox import WARM, Sandbox, SandboxPool
from mss_multi.isolation.watch import Ending

__all__ = ["WARM", "Ending", "Sandbox", "SandboxPool"]
