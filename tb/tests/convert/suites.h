// The parts of the converter's test program.
#ifndef TESTS_CONVERT_SUITES_H
#define TESTS_CONVERT_SUITES_H

// `rounds` is how many seeded cases each property gets.
void test_lists(unsigned rounds);
void test_sprites(unsigned rounds);
void test_projects(void);
void test_pictures(unsigned rounds);
void test_fonts(unsigned rounds);
void test_roms(unsigned rounds);
void test_texts(unsigned rounds);
void test_encodings(unsigned rounds);
void test_damaged_files(unsigned rounds);
void test_defaults(void);

#endif
