// SPDX-License-Identifier: GPL-2.0
/* /dev/fbN and modetest, and how they take turns with DRM clients. */

#include <fcntl.h>
#include <limits.h>
#include <linux/fb.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "wirings.h"

/* Opening and closing the card would set fbdev's mode, and hide a driver that doesn't. */
TEST(a_write_shows_right_after_the_probe)
{
	struct panel panel;

	panel_init(&panel, &st_6800);
	ASSERT_EQ(0, device_unbind(st_6800.node));
	ASSERT_EQ(0, device_bind(st_6800.node));
	EXPECT_EQ(0, panel_lit_dots(&panel));

	panel_draw_marks(&panel);
	ASSERT_EQ(0, fb_write(&panel));
	EXPECT_TRUE(glass_becomes_right(&panel));
	EXPECT_EQ(0, sim_take_violations());
}

PANEL_FIXTURE(chips);
FIXTURE_VARIANT_ADD(chips, ks_full) { &ks_full };
FIXTURE_VARIANT_ADD(chips, st_full) { &st_full };

TEST_F(chips, stores_to_a_mapping_show)
{
	struct panel *panel = &self->panel;
	struct fb_var_screeninfo screen;
	uint32_t *pixels;
	int fd;

	card_close(panel);
	fd = open(fb_path(panel), O_RDWR);
	ASSERT_EQ(0, ioctl(fd, FBIOGET_VSCREENINFO, &screen));
	ASSERT_EQ(128, screen.xres);
	ASSERT_EQ(64, screen.yres);
	ASSERT_EQ(32, screen.bits_per_pixel);

	pixels = mmap(NULL, 128 * 64 * 4, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	ASSERT_NE(MAP_FAILED, pixels);
	memset(pixels, 0, 128 * 64 * 4);
	pixels[50 * 128 + 100] = WHITE;
	panel_set(panel, 100, 50);
	EXPECT_TRUE(glass_becomes_right(panel));
	munmap(pixels, 128 * 64 * 4);
	close(fd);
}

static uint32_t *map_node(const char *path)
{
	int fd = open(path, O_RDWR);
	void *pixels = mmap(NULL, 128 * 64 * 4, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	close(fd);
	return pixels;
}

/* At a real-time priority, it gets in before the probe that makes the node has ended. */
static void *map_at_once(void *path)
{
	pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){ 1 });
	for (int64_t end = now_ns() + 5 * NSEC_PER_SEC; access(path, F_OK) && now_ns() < end;)
		sleep_us(10);
	return map_node(path);
}

TEST(a_mapping_made_as_the_node_appears_shows)
{
	struct panel panel;
	pthread_t mapper;
	uint32_t *pixels;
	char *path;

	panel_init(&panel, &st_flip_x);
	path = strdupa(fb_path(&panel));
	ASSERT_EQ(0, device_unbind(st_flip_x.node));
	ASSERT_EQ(0, pthread_create(&mapper, NULL, map_at_once, path));
	ASSERT_EQ(0, device_bind(st_flip_x.node));
	ASSERT_EQ(0, pthread_join(mapper, (void **)&pixels));
	ASSERT_NE(MAP_FAILED, pixels);

	for (unsigned int x = 0; x < 2; x++) {
		pixels[x] = WHITE;
		panel_set(&panel, x, 0);
		EXPECT_TRUE(glass_becomes_right(&panel));
	}
	munmap(pixels, 128 * 64 * 4);
}

/* As a container has it: a node of its own, which goes when the container does. */
TEST_F(chips, mappings_through_two_nodes_show_and_survive_each_other)
{
	struct panel *panel = &self->panel;
	uint32_t *first, *second;
	struct stat node;

	card_close(panel);
	ASSERT_EQ(0, stat(fb_path(panel), &node));
	ASSERT_EQ(0, mknod("/dev/twin", node.st_mode, node.st_rdev));
	first = map_node(fb_path(panel));
	second = map_node("/dev/twin");
	ASSERT_TRUE(first != MAP_FAILED && second != MAP_FAILED);
	memset(first, 0, 128 * 64 * 4);

	for (unsigned int x = 0; x < 8; x++) {
		if (x == 4)
			ASSERT_EQ(0, munmap(second, 128 * 64 * 4) ?: unlink("/dev/twin"));
		(x % 2 && x < 4 ? second : first)[x] = WHITE;
		panel_set(panel, x, 0);
		EXPECT_TRUE(glass_becomes_right(panel));
	}
	munmap(first, 128 * 64 * 4);
}

TEST(a_buffer_of_one_display_shows_on_another)
{
	struct drm_mode_create_dumb dumb = { .width = 128, .height = 64, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { .width = 128, .height = 64, .bpp = 32, .depth = 24 };
	struct drm_prime_handle prime = { .flags = DRM_RDWR };
	static struct panel from, to;
	struct buffer buffer;

	panel_init(&from, &ks_full);
	panel_init(&to, &st_full);
	ASSERT_EQ(0, card_open(&from) ?: card_open(&to));
	ASSERT_EQ(0, card_ioctl(&from, DRM_IOCTL_MODE_CREATE_DUMB, &dumb));
	prime.handle = dumb.handle;
	ASSERT_EQ(0, card_ioctl(&from, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime));
	ASSERT_EQ(0, card_ioctl(&to, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime));
	fb.handle = prime.handle;
	fb.pitch = dumb.pitch;
	ASSERT_EQ(0, card_ioctl(&to, DRM_IOCTL_MODE_ADDFB, &fb));

	buffer = (struct buffer){ .id = fb.fb_id, .stride = dumb.pitch / sizeof(uint32_t) };
	buffer.pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, prime.fd, 0);
	ASSERT_NE(MAP_FAILED, buffer.pixels);
	panel_draw_marks(&to);
	card_paint(&to, &buffer, 0, 0);
	ASSERT_EQ(0, card_set_crtc(&to, &buffer, 0, 0));
	EXPECT_EQ(0, panel_wrong_dots(&to));
}

TEST_F(chips, a_picture_stays_until_fbdev_draws)
{
	struct panel *panel = &self->panel;
	long long blackouts, bytes;
	uint32_t white = WHITE;
	int fd;

	ASSERT_EQ(0, fb_write(panel));
	sleep_ms(100);
	panel_draw_marks(panel);
	ASSERT_EQ(0, card_show(panel));
	blackouts = panel_number(panel, "blackouts");
	bytes = panel_number(panel, "bus-bytes");

	card_close(panel);
	sleep_ms(300);
	ASSERT_EQ(0, card_open(panel));
	card_close(panel);
	EXPECT_EQ(0, panel_wrong_dots(panel));
	EXPECT_EQ(blackouts, panel_number(panel, "blackouts"));
	EXPECT_EQ(bytes, panel_number(panel, "bus-bytes"));

	/* One pixel is enough to bring back all of fbdev's picture. */
	fd = open(fb_path(panel), O_WRONLY);
	ASSERT_EQ(sizeof(white), write(fd, &white, sizeof(white)));
	close(fd);
	memset(panel->dots, 0, sizeof(panel->dots));
	panel_set(panel, 0, 0);
	EXPECT_TRUE(glass_becomes_right(panel));
}

/* modetest takes the first card of the driver that it is told. */
static const struct wiring *first_card(const struct wiring *const *wirings)
{
	const struct wiring *first = NULL;
	int lowest = INT_MAX;

	for (; *wirings; wirings++) {
		int minor = atoi(strrchr(device_child((*wirings)->node, "drm/card*"), 'd') + 1);

		if (minor < lowest) {
			lowest = minor;
			first = *wirings;
		}
	}
	return first;
}

static void run_modetest(struct __test_metadata *_metadata, const char *driver,
			 const struct wiring *const *wirings)
{
	const struct wiring *wiring = first_card(wirings);
	unsigned int dots = wiring->width * wiring->height;
	const char *output;
	struct panel panel;

	panel_init(&panel, wiring);
	ASSERT_EQ(0, card_open(&panel));
	ASSERT_EQ(0, card_show(&panel));
	card_close(&panel);

	EXPECT_EQ(0, run_shell(&output, "echo | modetest -M %s -s %u:%ux%u 2>&1", driver,
			       panel.connector.connector_id, wiring->width, wiring->height));
	EXPECT_EQ(NULL, strstr(output, "failed to set mode"))
		TH_LOG("%s", output);

	/* Its colour bars start with grey and end with blue. */
	EXPECT_TRUE(sim_dot(wiring->model, 1, 1));
	EXPECT_FALSE(sim_dot(wiring->model, wiring->width - 1, 1));
	EXPECT_LT(dots / 4, panel_lit_dots(&panel));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(modetest_draws_on_a_ks0108)
{
	static const struct wiring *const wirings[] = {
		&ks_full, &ks_low, &ks_high, &ks_posted, NULL
	};

	run_modetest(_metadata, "ks0108", wirings);
}

TEST(modetest_draws_on_an_st7565r)
{
	static const struct wiring *const wirings[] = {
		&st_8080, &st_6800, &st_mapped, &st_full, &st_offset, &st_flip_x, &st_flip_xy,
		&st_console, NULL
	};

	run_modetest(_metadata, "st7565", wirings);
}

TEST_HARNESS_MAIN
