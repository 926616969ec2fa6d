"""piper-tts and sherpa-onnx behind the protocol of protocol.ts.

peers.py convert MODEL FOLDER [STYLE SYMBOLS_JSON]   writes what sherpa-onnx needs; the last two are for Kokoro
peers.py piper MODEL THREADS
peers.py sherpa FOLDER THREADS
"""
import json
import shutil
import sys
import time
from pathlib import Path
from typing import Callable

import numpy as np

AUDIBLE_LEVEL = 300 / 32768
STOP_DELAY_MS = 20

# Takes a chunk and its sample rate, and says whether to go on.
Listener = Callable[[np.ndarray, int], bool]
Speak = Callable[[str, Listener], None]


def convert(model_path: str, folder_name: str, style: str = "", symbols: str = "") -> None:
    import onnx
    import piper

    folder = Path(folder_name)
    shutil.copytree(Path(piper.__file__).parent / "espeak-ng-data", folder / "espeak-ng-data", dirs_exist_ok=True)
    metadata = {"language": "English", "has_espeak": 1, "n_speakers": 1}
    if style:
        shutil.copy(style, folder / "voices.bin")
        ids = json.loads(symbols)
        metadata |= {"model_type": "kokoro", "version": 1, "voice": "en-us", "sample_rate": 24000, "style_dim": "510,1,256"}
    else:
        config = json.loads(Path(f"{model_path}.json").read_text())
        ids = {symbol: numbers[0] for symbol, numbers in config["phoneme_id_map"].items()}
        metadata |= {"model_type": "vits", "comment": "piper", "voice": config["espeak"]["voice"]}
        metadata["sample_rate"] = config["audio"]["sample_rate"]
        (folder / "inference.json").write_text(json.dumps(config["inference"]))
    (folder / "tokens.txt").write_text("".join(f"{symbol} {number}\n" for symbol, number in ids.items()))
    model = onnx.load(model_path)
    onnx.helper.set_model_props(model, {key: str(value) for key, value in metadata.items()})
    onnx.save(model, folder / "model.onnx")


def piper_opener(model_path: str, threads: int) -> Callable[[], Speak]:
    import onnxruntime
    from piper import PiperConfig, PiperVoice

    def open_engine() -> Speak:
        # PiperVoice.load does the same, but has no option for the threads.
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        config = PiperConfig.from_dict(json.loads(Path(f"{model_path}.json").read_text()))
        voice = PiperVoice(onnxruntime.InferenceSession(model_path, options, ["CPUExecutionProvider"]), config)

        def speak(text: str, listener: Listener) -> None:
            for chunk in voice.synthesize(text):
                if not listener(chunk.audio_float_array, chunk.sample_rate):
                    break

        return speak

    return open_engine


def sherpa_opener(folder_name: str, threads: int) -> Callable[[], Speak]:
    import sherpa_onnx as sherpa

    def open_engine() -> Speak:
        folder = Path(folder_name)
        files = {"model": f"{folder}/model.onnx", "tokens": f"{folder}/tokens.txt", "data_dir": f"{folder}/espeak-ng-data"}
        if (folder / "voices.bin").exists():
            family = {"kokoro": sherpa.OfflineTtsKokoroModelConfig(voices=f"{folder}/voices.bin", **files)}
        else:
            scales = json.loads((folder / "inference.json").read_text())
            family = {"vits": sherpa.OfflineTtsVitsModelConfig(noise_scale=scales["noise_scale"], noise_scale_w=scales["noise_w"], **files)}
        model = sherpa.OfflineTtsModelConfig(num_threads=threads, **family)
        tts = sherpa.OfflineTts(sherpa.OfflineTtsConfig(model=model, max_num_sentences=1))

        def speak(text: str, listener: Listener) -> None:
            tts.generate(text, callback=lambda samples, _progress: int(listener(samples, tts.sample_rate)))

        return speak

    return open_engine


def measure(speak: Speak, request: dict) -> dict:
    start, start_cpu = time.perf_counter(), time.process_time()
    chunks: list[tuple[float, float]] = []
    first_audible_ms = stop_at_ms = float("inf")

    def elapsed_ms() -> float:
        return 1000 * (time.perf_counter() - start)

    def listener(samples: np.ndarray, sample_rate: int) -> bool:
        nonlocal first_audible_ms, stop_at_ms
        chunks.append((elapsed_ms(), 1000 * len(samples) / sample_rate))
        if first_audible_ms == float("inf") and np.abs(samples).max() > AUDIBLE_LEVEL:
            first_audible_ms = chunks[-1][0]
            if request.get("stopAfterFirstAudio"):
                stop_at_ms = first_audible_ms + STOP_DELAY_MS
        return elapsed_ms() < stop_at_ms

    speak(request["text"], listener)
    return {
        "firstAudibleMs": first_audible_ms,
        "totalMs": elapsed_ms(),
        "cpuMs": 1000 * (time.process_time() - start_cpu),
        "audioSeconds": sum(ms for _, ms in chunks) / 1000,
        "chunks": chunks,
        "stopMs": max(0, elapsed_ms() - stop_at_ms),
    }


def serve(open_engine: Callable[[], Speak]) -> None:
    start = time.perf_counter()
    speak = open_engine()
    open_ms = 1000 * (time.perf_counter() - start)
    print(json.dumps({"ready": True}), flush=True)
    for line in sys.stdin:
        reply = measure(speak, json.loads(line))
        print(json.dumps({**reply, "openToFirstAudioMs": open_ms + reply["firstAudibleMs"]}), flush=True)


if __name__ == "__main__":
    command, *arguments = sys.argv[1:]
    if command == "convert":
        convert(*arguments)
    else:
        serve({"piper": piper_opener, "sherpa": sherpa_opener}[command](arguments[0], int(arguments[1])))
