# SPDX-License-Identifier: GPL-2.0
# Sets compat-flags, which bring in compat.h and tell it what this kernel has.

ifneq ($(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error frontpanel needs Linux 6.1 or later, and these headers are of $(VERSION).$(PATCHLEVEL))
endif

# $(call compat-has,FEATURE,HEADER,REGEX)
compat-has = $(shell grep -qsE '$3' $(srctree)/include/$2 && echo -DFP_HAVE_$1)

compat-flags := -include $(src)/drivers/compat/compat.h -idirafter $(src)/drivers/compat/include
compat-flags += $(call compat-has,REGMAP_MIGHT_SLEEP,linux/regmap.h,regmap_might_sleep)
compat-flags += $(call compat-has,SPI_ALLOC_HOST,linux/spi/spi.h,devm_spi_alloc_host)
compat-flags += $(call compat-has,I2C_PROBE_NEW,linux/i2c.h,\*probe_new)
compat-flags += $(call compat-has,GPIO_SET_RESULT,linux/gpio/driver.h,int\s+.\*set\W)
compat-flags += $(call compat-has,GPIOD_IS_SHARED,linux/gpio/consumer.h,gpiod_is_shared)
compat-flags += $(call compat-has,FB_HELPER_INFO,drm/drm_fb_helper.h,fb_info \*info;)
compat-flags += $(call compat-has,DRM_FBDEV_GENERIC_H,drm/drm_fbdev_generic.h,.)
compat-flags += $(call compat-has,DRM_CLIENT_SETUP_H,drm/drm_client_setup.h,.)
compat-flags += $(call compat-has,DRM_DRIVER_DATE,drm/drm_drv.h,char \*date;)
compat-flags += $(call compat-has,DRM_ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit)
# guard() declares a variable, which kernels without it allow only at the top of a block.
compat-flags += -Wno-declaration-after-statement
