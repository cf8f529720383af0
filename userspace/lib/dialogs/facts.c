// SPDX-License-Identifier: GPL-2.0
/* The values of a status page's fields. */

#include <arpa/inet.h>
#include <fnmatch.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

#include "dialogs/status.h"

static void read_host(const char *unused, char value[FP_FACT_SIZE])
{
	gethostname(value, FP_FACT_SIZE - 1);
}

static void find_default_route(char interface[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "re");
	char line[256], name[IF_NAMESIZE];
	unsigned int mask;

	*interface = '\0';
	while (routes && !*interface && fgets(line, sizeof(line), routes))
		if (sscanf(line, "%15s %*x %*x %*x %*d %*d %*d %x", name, &mask) == 2 && !mask)
			strcpy(interface, name);
	if (routes)
		fclose(routes);
}

/* Only this machine's containers and virtual machines can reach these. */
static bool is_internal(const char *interface)
{
	static const char *const names[] = {
		"docker*", "br-????????????", "veth*", "virbr*", "lxcbr*", "lxdbr*", "incusbr*",
		"podman*", "cni*", "flannel*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!fnmatch(names[i], interface, 0))
			return true;
	return false;
}

/* A VPN's or a bridge's interface has no device. */
static bool is_hardware(const char *interface)
{
	char path[64];

	snprintf(path, sizeof(path), "/sys/class/net/%.*s/device", (int)strcspn(interface, ":"),
		 interface);
	return !access(path, F_OK);
}

/* The bits of an address's rank. Each outweighs all those before it. */
enum {
	USABLE = 1, ON_HARDWARE = 2, ON_DEFAULT_ROUTE = 4, IPV4 = 8, NOT_LINK_LOCAL = 16,
	NOT_INTERNAL = 32,
};

#define IPV4_LINK_LOCAL_NET	0xa9fe	/* 169.254 */

/* Higher is better. Returns 0 for an address that is of no use. */
static int rank(const struct ifaddrs *entry, const char *wanted, const char *route)
{
	const struct sockaddr_in6 *v6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *v4 = (const void *)entry->ifa_addr;
	const char *name = entry->ifa_name;
	int merits = USABLE;

	if (!v4 || !(entry->ifa_flags & IFF_RUNNING) ||
	    (*wanted ? strcmp(name, wanted) : (int)(entry->ifa_flags & IFF_LOOPBACK)))
		return 0;

	if (v4->sin_family == AF_INET)
		merits |= IPV4;
	else if (v6->sin6_family != AF_INET6 || IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr))
		return 0;

	if (!(merits & IPV4) || ntohl(v4->sin_addr.s_addr) >> 16 != IPV4_LINK_LOCAL_NET)
		merits |= NOT_LINK_LOCAL;
	if (!strcmp(name, route))
		merits |= ON_DEFAULT_ROUTE | NOT_INTERNAL;
	if (!is_internal(name))
		merits |= NOT_INTERNAL;
	if (is_hardware(name))
		merits |= ON_HARDWARE;
	return merits;
}

void fp_read_address(const char *interface, char value[FP_FACT_SIZE])
{
	struct ifaddrs *list = NULL;
	char route[IF_NAMESIZE];
	int best = 0;

	strcpy(value, "No address");
	find_default_route(route);
	getifaddrs(&list);
	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		const struct sockaddr_in6 *v6 = (const void *)entry->ifa_addr;
		const struct sockaddr_in *v4 = (const void *)entry->ifa_addr;

		if (rank(entry, interface, route) <= best)
			continue;

		best = rank(entry, interface, route);
		inet_ntop(v4->sin_family, v4->sin_family == AF_INET ? (const void *)&v4->sin_addr :
			  &v6->sin6_addr, value, FP_FACT_SIZE);
	}
	freeifaddrs(list);
}

static void read_load(const char *unused, char value[FP_FACT_SIZE])
{
	double load;

	if (getloadavg(&load, 1) == 1)
		snprintf(value, FP_FACT_SIZE, "%.2f", load);
}

static void read_temperature(const char *unused, char value[FP_FACT_SIZE])
{
	char text[16];

	if (fp_read_attribute(text, sizeof(text), "/sys/class/thermal/thermal_zone0/temp") ||
	    fp_read_attribute(text, sizeof(text), "/sys/class/hwmon/hwmon0/temp1_input"))
		snprintf(value, FP_FACT_SIZE, "%.0f°C", atoi(text) / 1000.0);
}

/* Rounded up, and without the blocks that only root may use, as df has it */
static void read_disk(const char *path, char value[FP_FACT_SIZE])
{
	struct statvfs disk;
	uint64_t used, all;

	if (statvfs(*path ? path : "/", &disk))
		return;

	used = disk.f_blocks - disk.f_bfree;
	all = used + disk.f_bavail;
	if (all)
		snprintf(value, FP_FACT_SIZE, "%d%%", (int)howmany(100 * used, all));
}

static void read_uptime(const char *unused, char value[FP_FACT_SIZE])
{
	struct sysinfo info;

	if (!sysinfo(&info))
		snprintf(value, FP_FACT_SIZE, "%ldd %ld:%02ld", info.uptime / 86400,
			 info.uptime / 3600 % 24, info.uptime / 60 % 60);
}

#pragma GCC diagnostic push
/* The user's format can read nothing but the time. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
static void format_time(const char *format, time_t when, char value[FP_FACT_SIZE])
{
	if (!strftime(value, FP_FACT_SIZE, *format ? format : "%H:%M", localtime(&when)))
		*value = '\0';
}

#pragma GCC diagnostic pop

bool fp_format_shows_seconds(const char *format)
{
	char first[FP_FACT_SIZE], second[FP_FACT_SIZE];

	format_time(format, 0, first);
	format_time(format, 1, second);
	return strcmp(first, second);
}

/* time() may be a tick behind, and so give the second that has just ended. */
static void read_time(const char *format, char value[FP_FACT_SIZE])
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	format_time(format, now.tv_sec, value);
}

static void read_date(const char *unused, char value[FP_FACT_SIZE])
{
	read_time("%F", value);
}

const struct fp_fact fp_facts[] = {
	{ "host", FP_NO_ARGUMENT, read_host },
	{ "ip", FP_MAY_HAVE_ARGUMENT, fp_read_address },
	{ "load", FP_NO_ARGUMENT, read_load },
	{ "temp", FP_NO_ARGUMENT, read_temperature },
	{ "disk", FP_MAY_HAVE_ARGUMENT, read_disk },
	{ "uptime", FP_NO_ARGUMENT, read_uptime },
	{ "time", FP_MAY_HAVE_ARGUMENT, read_time },
	{ "date", FP_NO_ARGUMENT, read_date },
	{ "run", FP_NEEDS_ARGUMENT, NULL },
	{ }
};
