"""Prints a book badly, reads it with Tesseract, and writes each page with its misread words as a line of JSON.

Usage: scan_pages.py BOOK.txt PAGES FONT... >pages.jsonl
It needs Debian's python3-pil and tesseract-ocr.
"""
import difflib
import io
import json
import os
import random
import re
import subprocess
import sys
import textwrap

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

LINES_PER_PAGE = 30
LINE_LENGTH = 72
FONT_SIZE = 30
LINE_HEIGHT = 40
MARGIN = 30
PAGE_WIDTH = 1400
# The ranges of wear are set so that about one word in fifteen is misread, as in scans of old books.
BLUR = (1.0, 1.5)
GRAIN = (14, 30)
INK_LEVEL = (135, 185)
SHRINKING = (0.5, 0.75)
AROUND_WORD = '"\'“”‘’()[].,;:!?-—_*'


def printed_page(lines, font, chance):
    size = (PAGE_WIDTH, len(lines) * LINE_HEIGHT + 2 * MARGIN)
    page = Image.new('L', size, 255)
    pen = ImageDraw.Draw(page)
    for number, line in enumerate(lines):
        pen.text((MARGIN, MARGIN + number * LINE_HEIGHT), line, font=font, fill=0)
    page = page.filter(ImageFilter.GaussianBlur(chance.uniform(*BLUR)))
    grain = Image.effect_noise((size[0] // 2, size[1] // 2), chance.uniform(*GRAIN)).resize(size)
    page = ImageChops.add(page, grain, offset=-128)
    scale = chance.uniform(*SHRINKING)
    page = page.resize((int(size[0] * scale), int(size[1] * scale)))
    ink_level = chance.uniform(*INK_LEVEL)
    return page.point(lambda grey: 0 if grey < ink_level else 255)


def read_with_tesseract(page):
    picture = io.BytesIO()
    page.save(picture, 'PNG')
    # Without its word lists, Tesseract shows its misreadings where it would put other words.
    command = 'tesseract - - --psm 6 -c load_system_dawg=0 -c load_freq_dawg=0'.split()
    one_core = {**os.environ, 'OMP_THREAD_LIMIT': '1'}
    done = subprocess.run(command, input=picture.getvalue(), env=one_core, capture_output=True, check=True)
    return done.stdout.decode()


def bare(run):
    return run.strip(AROUND_WORD).replace('’', "'")


def misread_in(text, printed):
    """Where runs were joined, parted or lost, the entry has the whole stretch, and says so."""
    runs = [run for run in re.finditer(r'\S+', text) if bare(run[0])]
    words = [bare(run) for run in printed.split() if bare(run)]
    matcher = difflib.SequenceMatcher(None, [bare(run[0]) for run in runs], words, autojunk=False)
    for change, first, stop, first_word, stop_word in matcher.get_opcodes():
        if change == 'equal' or first == stop:
            continue
        if stop - first == stop_word - first_word:
            for run, word in zip(runs[first:stop], words[first_word:stop_word]):
                yield {'start': run.start(), 'end': run.end(), 'read': bare(run[0]), 'printed': word}
        else:
            yield {'start': runs[first].start(), 'end': runs[stop - 1].end(), 'isUnaligned': True}


def main(book, page_count, *fonts):
    chance = random.Random(1)
    with open(book, encoding='utf-8') as file:
        text = re.sub(r'--|—', ' — ', file.read().replace('_', ''))
    lines = textwrap.wrap(' '.join(text.split()), LINE_LENGTH, break_on_hyphens=False)
    starts = chance.sample(range(0, len(lines) - LINES_PER_PAGE, LINES_PER_PAGE), int(page_count))
    for number, start in enumerate(starts):
        page = lines[start:start + LINES_PER_PAGE]
        font = ImageFont.truetype(fonts[number % len(fonts)], FONT_SIZE)
        read = read_with_tesseract(printed_page(page, font, chance))
        print(json.dumps({'text': read, 'misread': list(misread_in(read, ' '.join(page)))}), flush=True)


if __name__ == '__main__':
    main(*sys.argv[1:])
