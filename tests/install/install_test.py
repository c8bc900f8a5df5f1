"""An installed typecert, away from the checkout: the package, the build examples and the manual."""
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import BUILD, FACTORIAL, ROOT, Case


class Installed(Case):
    """Installs once, and then moves the installation to a folder with a space in its name."""

    @classmethod
    def setUpClass(cls):
        home = tempfile.TemporaryDirectory(prefix="typecert-install-")
        cls.addClassCleanup(home.cleanup)
        first = Path(home.name, "first")
        subprocess.run(["cmake", "--install", BUILD, "--prefix", first], check=True, capture_output=True)
        cls.prefix = first.rename(Path(home.name, "moved here"))
        cls.programs = cls.prefix / "bin"

    def copy_example(self, name):
        shutil.copytree(self.prefix / "share/typecert/examples" / name, self.folder, dirs_exist_ok=True)

    def edit(self, name, old, new):
        text = self.read(name).decode()
        self.assertIn(old, text)
        self.write(name, text.replace(old, new))

    def test_the_main_job(self):
        self.write("f.stlc", FACTORIAL)
        self.assertEqual(self.json("typecert certify f.stlc --eval -o f.cert")["value"], "5040")
        built_in = self.json("typecert-check f.cert")
        rules = self.prefix / "share/typecert/schemas/stlc-1/main.rules"
        self.assertEqual(self.json(f"typecert-check f.cert --rules '{rules}'"), built_in)
        self.json("typecert validate f.cert --with coq")

    def test_no_file_names_the_checkout_or_the_first_prefix(self):
        self.shell(f"grep -rIlF -e '{ROOT}/' -e '{self.prefix.parent}' '{self.prefix}'", 1)

    def test_the_cmake_functions(self):
        for generator in "Ninja", "Unix Makefiles":
            with self.subTest(generator):
                shutil.rmtree(self.folder / "build", ignore_errors=True)
                self.copy_example("cmake")
                self.shell(f"cmake -S . -B build -G '{generator}' -DCMAKE_PREFIX_PATH='{self.prefix}'")

                def build(status=0):
                    done = self.shell("cmake --build build 2>&1", status).stdout
                    return sorted(re.findall(r"(?:Certifying|Compiling) \w+", done)), done

                self.assertEqual(build()[0], ["Certifying hello", "Certifying squares", "Compiling hello"])
                self.assertEqual(self.shell("build/bin/hello").stdout, "Hello, world!\n")
                self.json("typecert audit build/hello.cert greeting.sml hello.sml")
                self.assertIn("evaluates", self.json("typecert-check build/squares.cert.xml")["claims"][-1])
                self.assertEqual(build()[0], [])

                self.edit("greeting.sml", "Hello", "Goodbye")
                self.assertEqual(build()[0], ["Certifying hello", "Compiling hello"])
                self.assertEqual(self.shell("build/bin/hello").stdout, "Goodbye, world!\n")

                self.edit("hello.sml", '"world"', "42")
                for _ in range(2):
                    work, output = build(1 if generator == "Ninja" else 2)
                    self.assertEqual(work, ["Certifying hello"])
                    self.assertRegex(output, r"hello.sml:1:\d+: error")

    def test_the_makefile(self):
        self.copy_example("make")
        self.shell("make")
        self.assertEqual(self.shell("./hello; ./triangle").stdout, "Hello, world!\n5050\n")
        self.assertEqual(self.json("typecert-check .")["passed"], 2)
        self.shell("make --question")

        self.edit("triangle.sml", "100", "10")
        self.assertNotIn("hello", self.shell("make").stdout)
        self.assertEqual(self.shell("./triangle").stdout, "55\n")

        self.edit("triangle.sml", "= 0", "= false")
        for _ in range(2):
            done = self.shell("make", 2)
            self.assertIn("triangle.sml:", done.stderr)
            self.assertNotIn("polyc", done.stdout)

    def test_a_build_follows_the_files_that_a_program_reads(self):
        self.write("CMakeLists.txt", """
            cmake_minimum_required(VERSION 3.22)
            project(projects NONE)
            find_package(typecert 1 REQUIRED)
            typecert_add_sml_executable(listed SOURCES app.mlb)
            typecert_add_sml_executable(used SOURCES script.sml)""")
        self.write("app.mlb", '$(SML_LIB)/basis/basis.mlb a.sml local "my lib/b.sml" in end main.sml')
        self.write("main.sml", "fun main () = print x")
        self.write("script.sml", 'use "a.sml"; use "main.sml";')
        for generator in "Ninja", "Unix Makefiles":
            with self.subTest(generator):
                self.write("a.sml", 'val x = "a"')
                self.write("my lib/b.sml", 'val x = "b"')
                shutil.rmtree(self.folder / "build", ignore_errors=True)
                self.shell(f"cmake -S . -B build -G '{generator}' -DCMAKE_PREFIX_PATH='{self.prefix}'")
                both = "cmake --build build >/dev/null && build/bin/listed && build/bin/used"
                self.assertEqual(self.shell(both).stdout, "aa")
                self.assertNotIn("Certifying", self.shell("cmake --build build").stdout)
                self.write("a.sml", 'val x = "c"')
                self.assertEqual(self.shell(both).stdout, "cc")
                self.write("my lib/b.sml", 'val x : int = "b"')
                failed = self.shell("cmake --build build 2>&1", 1 if generator == "Ninja" else 2)
                self.assertIn("b.sml:1:", failed.stdout)

    def test_the_makefile_follows_the_files_that_a_program_reads(self):
        self.copy_example("make")
        self.write("app.mlb", "$(SML_LIB)/basis/basis.mlb src/a.sml src/b.sml")
        self.write("src/a.sml", "val x = 1")
        self.write("src/b.sml", "fun main () = print (Int.toString x)")
        self.assertEqual(self.shell("make -s app >/dev/null && ./app").stdout, "1")
        self.write("src/a.sml", 'val x = "one"')
        self.assertIn("b.sml:1:", self.shell("make app", 2).stderr)
        self.shell("rm src/a.sml")
        self.write("app.mlb", "$(SML_LIB)/basis/basis.mlb src/b.sml")
        self.write("src/b.sml", 'fun main () = print "2"')
        self.assertEqual(self.shell("make -s app >/dev/null && ./app").stdout, "2")

    def test_linking_against_the_libraries(self):
        self.copy_example("linking")
        self.shell(f"cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH='{self.prefix}' && ninja -C build")
        self.assertEqual(self.shell("build/successor a.cert").stdout, "⊢ λx:Int. x + 1 : Int → Int\n")
        self.write("a.stlc", r"\x:Int. x + 1")
        self.json("typecert audit a.cert a.stlc")

    def commands(self):
        return re.findall(r"^  ([a-z]+) ", self.shell("typecert --help").stdout, re.M)

    def test_the_manuals_name_every_command_and_flag(self):
        page = self.shell(f"groff -man -ww -Tascii -P-cbou -rHY=0 '{self.prefix}/share/man/man1/typecert.1'")
        self.assertEqual(page.stderr, "")
        reference = "".join((self.prefix / "share/doc/typecert/docs" / name).read_text(encoding="utf-8")
                            for name in ("commands.md", "limits.md"))
        self.assertIn("certify", self.commands())
        for command in self.commands():
            flags = re.findall(r"^  (?:-\w,)?(--[a-z-]+)", self.shell(f"typecert {command} --help").stdout, re.M)
            for word in f"typecert {command}", *flags:
                with self.subTest(command=command, word=word):
                    self.assertTrue(word in page.stdout, "not in the man page")
                    self.assertTrue(word in reference, "not in docs/commands.md")

    def test_completion(self):
        def complete(*words):
            quoted = " ".join(f"'{word}'" for word in words)
            return self.shell(
                f"source '{self.prefix}/share/bash-completion/completions/{words[0]}'; "
                f"COMP_WORDS=({quoted}); COMP_CWORD={len(words) - 1}; _typecert; "
                'echo "${COMPREPLY[@]}"').stdout.split()

        self.assertEqual(complete("typecert", "ce"), ["certify"])
        self.assertEqual(complete("typecert", "certify", "a.sml", "--ev"), ["--eval"])
        self.assertEqual(complete("typecert", "certify", "--lang", "mi"), ["miniml"])
        self.assertEqual(complete("typecert", "export", "--to", "h"), ["hol-light", "html"])
        self.assertEqual(complete("typecert", "certify", ""), [])
        self.assertEqual(complete("typecert-check", "--ju"), ["--junit"])


class Packaged(Case):
    def test_the_debian_package(self):
        self.shell(f"cpack --config {BUILD}/CPackConfig.cmake -B . && dpkg-deb --extract typecert_*.deb root")
        depends = self.shell("dpkg-deb --field typecert_*.deb Depends").stdout
        self.assertIn("libgmp", depends)
        for name in "man/man1/typecert-check.1", "bash-completion/completions/typecert", "doc/typecert/copyright":
            self.assertTrue((self.folder / "root/usr/share" / name).is_file(), name)
        self.write("a.sml", 'val () = print (Int.toString (length [1, 2, 3]))')
        self.assertEqual(self.json("root/usr/bin/typecert certify a.sml --eval")["output"], "3")
        self.json("root/usr/bin/typecert-check a.sml.cert.xml")

    def test_the_checker_needs_no_other_code(self):
        for folder in "checker", "cmake", "schemas":
            shutil.copytree(ROOT / folder, self.folder / folder)
        self.shell("cmake -S checker -B build -G Ninja -DCMAKE_BUILD_TYPE=None && ninja -C build -j 2")
        self.certify("f.stlc", FACTORIAL, "--eval -o f.cert")
        self.assertEqual(self.json("build/bin/typecert-check f.cert"), self.json("typecert-check f.cert"))


if __name__ == "__main__":
    unittest.main()
