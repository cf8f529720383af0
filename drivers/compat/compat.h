/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The drivers are written for the newest kernel, and this header gives its
 * interfaces to older ones. Kbuild includes it before every source file.
 *
 * Stable and distribution kernels backport, so a version number can lie. It is
 * used only where the older form still works on a kernel with the backport.
 * Elsewhere the test is for a macro, or for an FP_HAVE_* from flags.mk.
 */
#ifndef FP_COMPAT_H
#define FP_COMPAT_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/version.h>
#include <linux/workqueue.h>

/* 6.2. Without it, "yes" is the safe answer. */
#ifndef FP_HAVE_REGMAP_MIGHT_SLEEP
#define regmap_might_sleep(map) true
#endif

#ifndef FP_HAVE_SPI_ALLOC_HOST
#define devm_spi_alloc_host devm_spi_alloc_master
#endif

/* 6.3. A driver's Kbuild asks for this, since other structs have a probe too. */
#if defined(FP_USES_I2C_DRIVER) && defined(FP_HAVE_I2C_PROBE_NEW)
#include <linux/i2c.h>
#define probe probe_new
#endif

/* 6.5. Only mutexes are guarded here. */
#ifndef guard
static inline struct mutex *fp_guard_lock(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void fp_guard_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define guard(kind) \
	struct kind *__UNIQUE_ID(held) __attribute__((cleanup(fp_guard_unlock))) = fp_guard_lock
#define scoped_guard(kind, lock) \
	for (guard(kind)(lock), *fp_done = NULL; !fp_done; fp_done = ZERO_SIZE_PTR)
#endif

/* 6.8 */
#ifdef FP_USES_KUNIT
#include <kunit/test.h>
#ifndef KUNIT_ARRAY_PARAM_DESC
#define KUNIT_ARRAY_PARAM_DESC(name, array, member)				\
	static void name##_describe(typeof(&(array)[0]) param, char *text)	\
	{									\
		strscpy(text, param->member, KUNIT_PARAM_DESC_SIZE);		\
	}									\
	KUNIT_ARRAY_PARAM(name, array, name##_describe)
#endif

/* 6.2 and 6.11 */
#ifndef KUNIT_EXPECT_MEMEQ
#define KUNIT_EXPECT_MEMEQ(test, a, b, size) KUNIT_EXPECT_EQ(test, memcmp(a, b, size), 0)
#endif
#ifndef KUNIT_ASSERT_MEMEQ
#define KUNIT_ASSERT_MEMEQ(test, a, b, size) KUNIT_ASSERT_EQ(test, memcmp(a, b, size), 0)
#endif
#endif

/* 6.9 */
#ifndef device_for_each_child_node_scoped
static inline void fp_put_child_node(struct fwnode_handle **child)
{
	fwnode_handle_put(*child);
}

#define device_for_each_child_node_scoped(dev, child)					\
	for (struct fwnode_handle *child __attribute__((cleanup(fp_put_child_node))) =	\
		device_get_next_child_node(dev, NULL);					\
	     child; child = device_get_next_child_node(dev, child))
#endif

/* 6.10. All that is lost is a check that debug kernels make at the end. */
#ifndef devm_mutex_init
#define devm_mutex_init(dev, lock) ({ mutex_init(lock); 0; })
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void fp_hrtimer_setup(struct hrtimer *timer,
				    enum hrtimer_restart (*function)(struct hrtimer *),
				    clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup fp_hrtimer_setup
#endif

/* 6.17: the setters of a gpio_chip report errors. No macro can hide a function's type. */
#ifdef FP_HAVE_GPIO_SET_RESULT
#define fp_gpio_set_result	int
#define FP_GPIO_SET_DONE	0
#else
#define fp_gpio_set_result	void
#define FP_GPIO_SET_DONE
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define system_percpu_wq	system_wq
#define system_dfl_wq		system_unbound_wq
#endif

/* 6.19 */
#ifndef FP_HAVE_GPIOD_IS_SHARED
#define gpiod_is_shared(desc) false
#endif

/* DRM's headers are slow to compile, so a Kbuild has to ask for this part. */
#ifdef FP_USES_DRM
#include <drm/drm_atomic.h>
#include <drm/drm_client.h>
#include <drm/drm_drv.h>
#include <drm/drm_fbdev_shmem.h>

/* 6.2 */
#ifdef FP_HAVE_FB_HELPER_INFO
#define fp_fb_helper_info(helper) ((helper)->info)
#else
#define fp_fb_helper_info(helper) ((helper)->fbdev)
#endif

/* 6.13: one call starts fbdev, and the driver's table says which kind. */
#ifndef DRM_FBDEV_SHMEM_DRIVER_OPS
#define DRM_FBDEV_SHMEM_DRIVER_OPS .minor = 0
#ifdef FP_HAVE_DRM_FBDEV_GENERIC_H
#include <drm/drm_fbdev_generic.h>
#endif
#ifdef DRM_FBDEV_SHMEM_H
#define drm_client_setup(drm, format) drm_fbdev_shmem_setup(drm, 32)
#else
#define drm_client_setup(drm, format) drm_fbdev_generic_setup(drm, 32)
#endif
#elif defined(FP_HAVE_DRM_CLIENT_SETUP_H)
#include <drm/drm_client_setup.h>
#endif

/* Until 6.14 a driver has a date, and until 6.11 asking for a missing one warns. */
#ifdef FP_HAVE_DRM_DRIVER_DATE
#define FP_DRM_DRIVER_DATE .date = "0",
#else
#define FP_DRM_DRIVER_DATE
#endif

/* 7.2. This renames the function of that name too, so the drivers don't call it. */
#ifndef FP_HAVE_DRM_ATOMIC_COMMIT
#define drm_atomic_commit drm_atomic_state
#endif
#endif /* FP_USES_DRM */

#endif
