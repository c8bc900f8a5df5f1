"""Written files keep their links and permissions, and a report is never stale."""
import os
import subprocess
import unittest
import xml.etree.ElementTree as ET

from harness import Case

WRITERS = "typecert-check a.cert --junit out", "typecert convert a.cert -o out"


class Outputs(Case):
    def setUp(self) -> None:
        super().setUp()
        self.certify("a.stlc", "1", "-o a.cert")

    def test_a_link_is_written_through_even_if_it_leads_nowhere_yet(self) -> None:
        for command in WRITERS:
            for start in "true", "touch deep/real":
                with self.subTest(command=command, start=start):
                    self.shell(f"rm -rf out deep; mkdir deep; ln -s real deep/link; ln -s deep/link out; {start}")
                    self.shell(f"{command} && test -L out -a -L deep/link -a -s deep/real")
            self.json(f"ln -sf out out; {command}", 2)

    def test_no_other_file_is_touched(self) -> None:
        for command in WRITERS:
            self.shell(f"rm -f *.tmp; echo mine | tee out.tmp > out.$$.tmp; exec {command}")
            self.assertEqual([path.read_text() for path in self.folder.glob("*.tmp")], ["mine\n"] * 2)

    def test_permissions_are_kept(self) -> None:
        for command in WRITERS:
            for start, mode in ("install -m 600 /dev/null out", 0o600), ("chmod 664 out", 0o664), ("rm out", 0o640):
                with self.subTest(command=command, start=start):
                    self.shell(f"umask 027; {start}; {command}")
                    self.assertEqual((self.folder / "out").stat().st_mode & 0o777, mode)

    def test_a_name_of_the_greatest_length(self) -> None:
        self.json(f"typecert convert a.cert -o {'x' * 255}")

    def test_a_passing_report_does_not_outlive_a_failed_check(self) -> None:
        self.write("bad.rules", "calculus")
        self.shell("mkfifo never")
        for command, status in (("typecert-check a.cert --rules bad.rules", 1),
                                ("typecert-check a.cert --rules none.rules", 2)):
            with self.subTest(command):
                self.shell("typecert-check a.cert --junit out")
                self.shell(f"{command} --junit out", status)
                self.assertEqual(ET.fromstring(self.read("out")).get("failures"), "1")
        self.shell("typecert-check a.cert --junit out")
        # Opening the pipe for writing returns once the checker has opened it for reading.
        self.shell("typecert-check never --junit out & exec 3>never; kill -9 $!; wait $!", 137)
        self.assertIn("did not finish", self.read("out").decode())

    def test_the_report_does_not_replace_an_input(self) -> None:
        self.json("typecert-check a.cert --junit ./a.cert", 2)
        self.json("typecert-check a.cert")

    def test_a_closed_pipe_is_status_2(self) -> None:
        for command in "typecert-check a.cert", "typecert-check a.cert --json", "typecert convert a.cert -o -":
            with self.subTest(command):
                reader, writer = os.pipe()
                os.close(reader)
                done = subprocess.run(command.split(), cwd=self.folder, env=self.environment,
                                      stdout=writer, stderr=subprocess.PIPE)
                os.close(writer)
                self.assertEqual(done.returncode, 2)
                self.assertIn(b"cannot write", done.stderr)


if __name__ == "__main__":
    unittest.main()
