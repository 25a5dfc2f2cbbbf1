from pathlib import Path

from portal import local


def test_a_new_shadow_goes_where_the_system_keeps_data_and_an_existing_one_stays(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr(local, "user_data_path", lambda name, **_: tmp_path / "Library/Application Support" / name)
    assert local.data_folder({}) == tmp_path / "Library/Application Support/deadband/shadow"
    existing = tmp_path / ".local/share/deadband/shadow"
    existing.mkdir(parents=True)
    assert local.data_folder({}) == existing
    assert local.data_folder({"XDG_DATA_HOME": str(tmp_path / "x")}) == tmp_path / "x/deadband/shadow"
