"""Processes that do the server's work, so that a job past its time limit can be stopped and freezes no other."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from ..errors import ErrorDeEjercicio, ErrorInterno

Result = TypeVar("Result")
_START_SECONDS = 120
_QUEUE_SECONDS = 20


class Busy(ErrorDeEjercicio):
    """The job was not done for lack of time, not for a fault in the exercise."""


class Workers:
    """Up to `most` processes, started as they are needed. Each calls `prepare` before its first job."""

    def __init__(self, most: int, prepare: Callable[[], object]) -> None:
        self._prepare = prepare
        self._slots = threading.Semaphore(most)
        self._lock = threading.Lock()
        self._idle: list[_Worker] = []
        self._alive: set[_Worker] = set()

    def start(self, count: int) -> None:
        with self._lock:
            self._idle += [self._new() for _ in range(count)]

    def run(self, job: Callable[[Any], Result], argument: object, seconds: float) -> Result:
        if not self._slots.acquire(timeout=_QUEUE_SECONDS):
            raise Busy("El servidor está ocupado con otros cálculos. Vuelve a intentarlo en un momento.")
        try:
            with self._lock:
                worker = self._idle.pop() if self._idle else self._new()
            reply = self._ask(worker, job, argument, seconds)
        finally:
            self._slots.release()
        if isinstance(reply, Exception):
            raise reply
        result: Result = reply
        return result

    def close(self) -> None:
        with self._lock:
            for worker in self._alive:
                worker.stop()
            self._alive.clear()
            self._idle.clear()

    def _new(self) -> "_Worker":
        worker = _Worker(self._prepare)
        self._alive.add(worker)
        return worker

    def _ask(self, worker: "_Worker", job: Callable[[Any], object], argument: object, seconds: float) -> Any:
        try:
            reply = worker.ask(job, argument, seconds)
        except (OSError, EOFError) as failure:
            with self._lock:
                worker.stop()
                self._alive.discard(worker)
            if isinstance(failure, TimeoutError):
                raise Busy(
                    f"El cálculo lleva más de {seconds:g} s y se ha detenido. "
                    "Descarga el ejercicio y usa la orden «pasoapaso», que no tiene límite de tiempo."
                ) from None
            raise ErrorInterno("El proceso de cálculo se ha detenido de forma inesperada.") from None
        with self._lock:
            self._idle.append(worker)
        return reply


class _Worker:
    def __init__(self, prepare: Callable[[], object]) -> None:
        context = multiprocessing.get_context("spawn")  # forking a server with threads is unsafe
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, prepare), daemon=True)
        self._process.start()
        theirs.close()
        self._is_ready = False

    def ask(self, job: Callable[[Any], object], argument: object, seconds: float) -> object:
        if not self._is_ready:
            self._receive(_START_SECONDS)
            self._is_ready = True
        self._pipe.send((job, argument))
        return self._receive(seconds)

    def _receive(self, seconds: float) -> object:
        if not self._pipe.poll(seconds):
            raise TimeoutError
        return self._pipe.recv()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


def _serve(pipe: Connection, prepare: Callable[[], object]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then stops its workers
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _attempt(prepare)
    with suppress(EOFError, OSError):
        pipe.send(None)
        while True:
            pipe.send(_attempt(*pipe.recv()))


def _attempt(job: Callable[..., object], *arguments: object) -> object:
    try:
        return job(*arguments)
    except ErrorDeEjercicio as error:
        return ErrorDeEjercicio(error.mensaje, error.linea)
    except ErrorInterno as error:
        return ErrorInterno(str(error))
    except Exception as error:
        return ErrorInterno(f"Error interno ({type(error).__name__}: {error}).")
