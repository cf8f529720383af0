/* SPDX-License-Identifier: GPL-2.0 */
/* A combining accent, the letters that take it, and what they become. */

/* Grave accent */
{ 0x300, L"AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâ",
	 L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầ" },
{ 0x300, L"ĂăÊêÔôƠơƯưYy",
	 L"ẰằỀềỒồỜờỪừỲỳ" },

/* Acute accent */
{ 0x301, L"AEIOUYaeiouyCcLlNnRrSsZzÜü",
	 L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘ" },
{ 0x301, L"GgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωГК",
	 L"ǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώЃЌ" },
{ 0x301, L"гкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂă",
	 L"ѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắ" },
{ 0x301, L"ÊêÔôƠơƯư",
	 L"ẾếỐốỚớỨứ" },

/* Circumflex accent */
{ 0x302, L"AEIOUaeiouCcGgHhJjSsWwYyZz",
	 L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑ" },
{ 0x302, L"ẠạẸẹỌọ",
	 L"ẬậỆệỘộ" },

/* Tilde */
{ 0x303, L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯư",
	 L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữ" },
{ 0x303, L"Yy",
	 L"Ỹỹ" },

/* Macron */
{ 0x304, L"AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯ",
	 L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱ" },
{ 0x304, L"YyGgḶḷṚṛ",
	 L"ȲȳḠḡḸḹṜṝ" },

/* Breve */
{ 0x306, L"AaEeGgIiOoUuУИиуȨȩẠạ",
	 L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўḜḝẶặ" },

/* Dot above */
{ 0x307, L"CcEeGgIZzAaOoBbDdFfHhMmNnP",
	 L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖ" },
{ 0x307, L"pRrSsŚśŠšṢṣTtWwXxYy",
	 L"ṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏ" },

/* Diaeresis */
{ 0x308, L"AEIOUaeiouyYΙΥιυЕІеіHhÕõŪū",
	 L"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїḦḧṎṏṺṻ" },
{ 0x308, L"WwXxt",
	 L"ẄẅẌẍẗ" },

/* Hook above */
{ 0x309, L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
	 L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },

/* Ring above */
{ 0x30a, L"AaUuwy",
	 L"ÅåŮůẘẙ" },

/* Double acute accent */
{ 0x30b, L"OoUu",
	 L"ŐőŰű" },

/* Caron */
{ 0x30c, L"CcDdEeLlNnRrSsTtZzAaIiOoUu",
	 L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔ" },
{ 0x30c, L"ÜüGgKkƷʒjHh",
	 L"ǙǚǦǧǨǩǮǯǰȞȟ" },

/* Double grave accent */
{ 0x30f, L"AaEeIiOoRrUu",
	 L"ȀȁȄȅȈȉȌȍȐȑȔȕ" },

/* Inverted breve */
{ 0x311, L"AaEeIiOoRrUu",
	 L"ȂȃȆȇȊȋȎȏȒȓȖȗ" },

/* Horn */
{ 0x31b, L"OoUu",
	 L"ƠơƯư" },

/* Dot below */
{ 0x323, L"BbDdHhKkLlMmNnRrSsTtVvWwZz",
	 L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓ" },
{ 0x323, L"AaEeIiOoƠơUuƯưYy",
	 L"ẠạẸẹỊịỌọỢợỤụỰựỴỵ" },

/* Diaeresis below */
{ 0x324, L"Uu",
	 L"Ṳṳ" },

/* Ring below */
{ 0x325, L"Aa",
	 L"Ḁḁ" },

/* Comma below */
{ 0x326, L"SsTt",
	 L"ȘșȚț" },

/* Cedilla */
{ 0x327, L"CcGgKkLlNnRrSsTtEeDdHh",
	 L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ" },

/* Ogonek */
{ 0x328, L"AaEeIiUuOo",
	 L"ĄąĘęĮįŲųǪǫ" },

/* Circumflex accent below */
{ 0x32d, L"DdEeLlNnTtUu",
	 L"ḒḓḘḙḼḽṊṋṰṱṶṷ" },

/* Breve below */
{ 0x32e, L"Hh",
	 L"Ḫḫ" },

/* Tilde below */
{ 0x330, L"EeIiUu",
	 L"ḚḛḬḭṴṵ" },

/* Macron below */
{ 0x331, L"BbDdKkLlNnRrTtZzh",
	 L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },

/* Long stroke */
{ 0x338, L"=",
	 L"≠" },
