"""Runs git in a repository that a test has made in the current folder."""

import os
import shutil
import subprocess

import pytest


def git(*arguments):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    settings = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
    return subprocess.run(["git", *settings, *arguments], check=True, capture_output=True, text=True).stdout


def work_in(folder, monkeypatch):
    """Under a commit hook, git's variables would point it at the real repository."""
    monkeypatch.chdir(folder)
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(folder.parent))
