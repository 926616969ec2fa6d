"""Transcribes WAV files with Whisper. Usage: transcribe.py MODEL LANGUAGE < paths. Prints a JSON line for each file.

With "normalize" for MODEL it takes English text instead, and prints it as Whisper's own scoring would spell it.
"""
import json
import sys

import soundfile
import torch
from scipy.signal import resample_poly
from transformers import WhisperForConditionalGeneration, WhisperProcessor

WHISPER_SAMPLE_RATE = 16000
BATCH_SIZE = 8
# Whisper can repeat itself without end on speech that it does not understand.
MAX_TOKENS = 80


def load(path: str) -> object:
    samples, sample_rate = soundfile.read(path, dtype="float32")
    return resample_poly(samples, WHISPER_SAMPLE_RATE, sample_rate)


def main(model_name: str, language: str) -> None:
    processor = WhisperProcessor.from_pretrained(model_name)
    model = WhisperForConditionalGeneration.from_pretrained(model_name).eval()
    paths = sys.stdin.read().splitlines()
    for start in range(0, len(paths), BATCH_SIZE):
        audio = [load(path) for path in paths[start : start + BATCH_SIZE]]
        inputs = processor(audio, sampling_rate=WHISPER_SAMPLE_RATE, return_tensors="pt", return_attention_mask=True)
        with torch.inference_mode():
            tokens = model.generate(**inputs, language=language, task="transcribe", max_new_tokens=MAX_TOKENS)
        for text in processor.batch_decode(tokens, skip_special_tokens=True):
            print(json.dumps(text.strip()), flush=True)


def normalize() -> None:
    tokenizer = WhisperProcessor.from_pretrained("openai/whisper-base").tokenizer
    for line in sys.stdin:
        print(json.dumps(tokenizer.normalize(line)))


if __name__ == "__main__":
    if sys.argv[1] == "normalize":
        normalize()
    else:
        main(*sys.argv[1:])
