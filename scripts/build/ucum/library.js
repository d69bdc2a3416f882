import { UcumLhcUtils } from '@lhncbc/ucum-lhc';

export const ucumUtils = UcumLhcUtils.getInstance();
