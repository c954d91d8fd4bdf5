"""Processes that do the server's work, so that a job past its time limit can be stopped and freezes no other."""

import gc
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeVar

from ..base.garbage_collection import collect_rarely
from ..errors import ErrorDeEjercicio, ErrorInterno

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Result = TypeVar("Result")
_START_SECONDS = 120
_QUEUE_SECONDS = 20
_PATIENCE_SECONDS = 2.0  # a job that nobody waits for may still end sooner than a new process would start


class Busy(ErrorDeEjercicio):
    """The job was not done for lack of time, not for a fault in the exercise."""


class Workers:
    """From `least` to `most` processes, as they are needed. Each calls `prepare` before its first job."""

    def __init__(self, least: int, most: int, prepare: Callable[[], object]) -> None:
        self._least, self._prepare = least, prepare
        self._slots = threading.Semaphore(most)
        self._lock = threading.Lock()
        self._alive: set[_Worker] = set()
        self._idle = [self._new() for _ in range(least)]  # the last one used, and so the warmest, is at the end

    def run(
        self, job: Callable[[Any], Result], argument: object, seconds: float, is_abandoned: Callable[[], bool] = bool
    ) -> Result:
        if not self._slots.acquire(timeout=_QUEUE_SECONDS):
            raise Busy("El servidor está ocupado con otros cálculos. Vuelve a intentarlo en un momento.")
        try:
            with self._lock:
                worker = self._idle.pop() if self._idle else self._new()
            try:
                reply = worker.ask(job, argument, seconds, is_abandoned)
            except (Busy, ErrorInterno):
                self._replace(worker)
                raise
            with self._lock:
                self._idle.append(worker)
        finally:
            self._slots.release()
        if isinstance(reply, Exception):
            raise reply
        result: Result = reply
        return result

    def close(self) -> None:
        with self._lock:
            self._least = 0
            for worker in self._alive:
                worker.stop()
            self._alive.clear()
            self._idle.clear()

    def _new(self) -> "_Worker":
        worker = _Worker(self._prepare)
        self._alive.add(worker)
        return worker

    def _replace(self, worker: "_Worker") -> None:
        with self._lock:
            worker.stop()
            self._alive.discard(worker)
            if len(self._alive) < self._least:
                self._idle.insert(0, self._new())


class _Worker:
    def __init__(self, prepare: Callable[[], object]) -> None:
        context = multiprocessing.get_context("spawn")  # forking a server with threads is unsafe
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, prepare), daemon=True)
        self._process.start()
        theirs.close()
        self._is_ready = False

    def ask(
        self, job: Callable[[Any], object], argument: object, seconds: float, is_abandoned: Callable[[], bool]
    ) -> Any:
        """The job's result, or its exception. If this raises, the worker is of no further use."""
        try:
            if not self._is_ready:
                self._receive(_START_SECONDS, bool)
                self._is_ready = True
            self._pipe.send((job, argument))
            return self._receive(seconds, is_abandoned)
        except (OSError, EOFError):
            raise ErrorInterno("El proceso de cálculo se ha detenido de forma inesperada.") from None

    def _receive(self, seconds: float, is_abandoned: Callable[[], bool]) -> object:
        deadline = time.monotonic() + seconds
        while not self._pipe.poll(min(seconds, _PATIENCE_SECONDS)):
            if is_abandoned():
                raise Busy("El cálculo se ha cancelado.")
            if time.monotonic() >= deadline:
                raise Busy(
                    f"El cálculo lleva más de {seconds:g} s y se ha detenido. "
                    "Descarga el ejercicio y usa la orden «pasoapaso», que no tiene límite de tiempo."
                )
        return self._pipe.recv()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


def _serve(pipe: "Connection", prepare: Callable[[], object]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then stops its workers
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    collect_rarely()
    _attempt(prepare)
    gc.freeze()
    with suppress(EOFError, OSError):
        pipe.send(None)
        while True:
            pipe.send(_attempt(*pipe.recv()))
            gc.collect()  # while nobody waits


def _attempt(job: Callable[..., object], *arguments: object) -> object:
    """A failure is returned as one of the two plain errors, which are sure to cross the pipe."""
    try:
        return job(*arguments)
    except ErrorDeEjercicio as error:
        return ErrorDeEjercicio(error.mensaje, error.linea)
    except ErrorInterno as error:
        return ErrorInterno(str(error))
    except Exception as error:
        return ErrorInterno(f"Error interno ({type(error).__name__}: {error}).")
