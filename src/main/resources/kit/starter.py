"""Fetches the contest's instances, schedules each with a naive rule, and submits the schedules."""

import json
import os
import sys
import urllib.error
import urllib.request
import uuid
from decimal import Decimal
from pathlib import Path

CONTEST = "{{site}}/api/v1/contests/{{contest}}"


def solve(jobs: list) -> tuple:
    """Returns the order on machine 1 and on machine 2. A job is a dict with job, p1, p2 and delay."""
    longest_delay_first = sorted(jobs, key=lambda job: -job["delay"])
    return longest_delay_first, longest_delay_first


def call(token: str, path: str, files: dict) -> dict:
    """A GET if there are no files, otherwise a multipart POST. Files map a field to (name, content)."""
    boundary = uuid.uuid4().hex
    body = b""
    for field, (name, content) in files.items():
        header = f'--{boundary}\r\nContent-Disposition: form-data; name="{field}"; filename="{name}"\r\n\r\n'
        body += header.encode() + content + b"\r\n"
    request = urllib.request.Request(CONTEST + path, headers={"Authorization": f"Bearer {token}"})
    if files:
        request.data = body + f"--{boundary}--\r\n".encode()
        request.add_header("Content-Type", f"multipart/form-data; boundary={boundary}")
    try:
        with urllib.request.urlopen(request) as response:
            return json.load(response, parse_float=Decimal)
    except urllib.error.HTTPError as refusal:
        sys.exit(f"The server refused ({refusal.code}): {refusal.read().decode()}")
    except urllib.error.URLError as failure:
        sys.exit(f"Cannot reach {CONTEST}: {failure.reason}")


def main() -> None:
    token = sys.argv[1] if len(sys.argv) > 1 else os.environ.get("LAGSHOP_TOKEN")
    if not token:
        sys.exit("Give your API token: python3 starter.py YOUR_TOKEN")
    source = (Path(__file__).name, Path(__file__).read_bytes())
    for instance in call(token, "", {})["instances"]:
        path = "/instances/" + instance["label"]
        first, second = solve(call(token, path, {})["jobs"])
        schedule = {"order1": [job["job"] for job in first], "order2": [job["job"] for job in second]}
        files = {"file": ("schedule.json", json.dumps(schedule).encode()), "source": source}
        verdict = call(token, path + "/submissions", files)
        print(f"{instance['label']}: makespan {verdict['makespan']}, score {verdict['score']}, {verdict['status']}")
        for violation in verdict["violations"]:
            print("  " + violation["message"])


if __name__ == "__main__":
    main()
