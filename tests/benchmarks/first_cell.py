"""Time from starting a kernel to the answer of its first cell: Yearclass against bare JJava, in turn."""

import subprocess
import time
from statistics import median

from jupyter_client.manager import KernelManager

ROUNDS = 9


def first_answer(kernel_name: str) -> float:
    started = time.perf_counter()
    manager = KernelManager(kernel_name=kernel_name)
    manager.start_kernel(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    client = manager.client()
    client.start_channels()
    client.execute("1 + 1")
    reply = client.get_shell_msg(timeout=60)
    elapsed = time.perf_counter() - started
    client.stop_channels()
    manager.shutdown_kernel()
    if reply["content"]["status"] != "ok":
        raise RuntimeError(reply["content"])
    return elapsed


if __name__ == "__main__":
    bare, ours = zip(*[(first_answer("java"), first_answer("yearclass")) for _ in range(ROUNDS)], strict=True)
    print(f"JJava {median(bare):.2f} s, Yearclass {median(ours):.2f} s, ratio {median(ours) / median(bare):.2f}")
